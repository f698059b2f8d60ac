import { daysLater, fromWall, startOfWeek, wallDay } from '@/lib/classes/time-zone'
import { currentLocale } from '@/lib/language/current'

const HOME_TIME = '15:00'
const A_WEEK = 7

export const homeTimeOn = (at: number, zone: string): number =>
  fromWall(`${wallDay(at, zone)}T${HOME_TIME}`, zone)

/** This week's, unless that is today or has passed. */
export function comingFriday(zone: string, now = Date.now()): number {
  const friday = daysLater(startOfWeek(now, zone), 4, zone)
  return homeTimeOn(friday > now ? friday : daysLater(friday, A_WEEK, zone), zone)
}

export function sayDate(at: number, timeZone: string): string {
  return new Date(at).toLocaleDateString(currentLocale(), { timeZone, month: 'short', day: 'numeric' })
}

/** By name within a week, and otherwise by date. */
export function sayDay(at: number, timeZone: string): string {
  const days = Math.round(
    (fromWall(wallDay(at, timeZone), 'UTC') - fromWall(wallDay(Date.now(), timeZone), 'UTC')) / 86_400_000,
  )
  if (Math.abs(days) <= 1)
    return new Intl.RelativeTimeFormat(currentLocale(), { numeric: 'auto' }).format(days, 'day')
  return days > 0 && days < A_WEEK
    ? new Date(at).toLocaleDateString(currentLocale(), { timeZone, weekday: 'long' })
    : new Date(at).toLocaleDateString(currentLocale(), {
        timeZone,
        weekday: 'short',
        month: 'short',
        day: 'numeric',
      })
}

export function sayMoment(at: number, timeZone: string): string {
  return `${sayDay(at, timeZone)}, ${new Date(at).toLocaleTimeString(currentLocale(), { timeZone, timeStyle: 'short' })}`
}

export const toIso = (at: number): string => new Date(at).toISOString()
