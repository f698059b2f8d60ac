import { currentLocale } from '@/lib/language/current'
import { t, worded } from '@/lib/language/words'

const DAY_MS = 24 * 60 * 60 * 1000

export function sayPercent(percent: number): string {
  return `${Math.round(percent)}%`
}

/** By the calendar, so a game just before midnight is yesterday's just after. */
export function sayDay(time: number, now = Date.now()): string {
  const midnight = (at: number): number => new Date(at).setHours(0, 0, 0, 0)
  const daysAgo = Math.round((midnight(now) - midnight(time)) / DAY_MS)
  if (daysAgo <= 0) return t('Today')
  if (daysAgo === 1) return t('Yesterday')
  return new Date(time).toLocaleDateString(
    currentLocale(),
    daysAgo < 7 ? { weekday: 'long' } : { dateStyle: 'medium' },
  )
}

/** A game's label for its score is a plural, which would be wrong after a 1. */
export function sayScore(score: number, label: string | null | undefined, otherwise = ''): string {
  return label && score !== 1 ? `${score} ${worded(label)}` : `${otherwise}${score}`
}
