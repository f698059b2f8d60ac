import { TZDate } from '@date-fns/tz'

export function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }))
  } catch {
    return false
  }
}

/** A device that has not been told its zone names one that does not exist. */
export function ownTimeZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions()
  return timeZone && isTimeZone(timeZone) ? timeZone : 'UTC'
}

/** The same time on the wall so many days on, whether or not the clocks change in between. */
export function daysLater(at: number, days: number, zone: string): number {
  const date = new TZDate(at, zone)
  date.setDate(date.getDate() + days)
  return date.getTime()
}

/** What the wall says, as a date and time field holds it: `2026-03-29T15:00`. */
export function wallTime(at: number, zone: string): string {
  return new TZDate(at, zone).toISOString().slice(0, 16)
}

export const wallDay = (at: number, zone: string): string => wallTime(at, zone).slice(0, 10)

/** Takes a day, or a day and a time. */
export function fromWall(text: string, zone: string): number {
  const [year = NaN, month = NaN, day = NaN, hour = 0, minute = 0] = text.split(/[-T:]/).map(Number)
  return new TZDate(year, month - 1, day, hour, minute, zone).getTime()
}

/** The start of Monday. */
export function startOfWeek(at: number, zone: string): number {
  const sinceMonday = (new TZDate(at, zone).getDay() + 6) % 7
  return fromWall(wallDay(daysLater(at, -sinceMonday, zone), zone), zone)
}
