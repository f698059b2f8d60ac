import { phrase } from '@/lib/language/phrase'
import type { Rules } from './rules'

export const WHO: Record<Rules['roomsBy' | 'libraryFor' | 'gamesBy'], string> = {
  owner: phrase('Only you'),
  anybody: phrase('Anybody'),
  'grown-ups': phrase('Anybody but pupils'),
  accounts: phrase('People with an account'),
  teachers: phrase('Anybody who has a class'),
  approved: phrase('Approved teachers'),
}

export function keptFor(days: number | null): string {
  if (days === null) return phrase('For good')
  return days % 365 === 0
    ? phrase('For {count, plural, one {# year} other {# years}}', { count: days / 365 })
    : phrase('For {count, plural, one {# day} other {# days}}', { count: days })
}

export function formatBytes(bytes: number): string {
  const [size, unit] = bytes >= 1e9 ? [1e9, 'GB'] : bytes >= 1e6 ? [1e6, 'MB'] : [1e3, 'kB']
  return `${(bytes / size).toLocaleString('en', { maximumFractionDigits: bytes < 10 * size ? 1 : 0 })} ${unit}`
}

/** A line of the log for each rule that differs. */
export function describeChanges(before: Rules, after: Rules): string[] {
  const lines = (rules: Rules): Record<keyof Rules, string> => ({
    signUpsOpen: rules.signUpsOpen ? phrase('Opened sign-ups') : phrase('Closed sign-ups'),
    classesBy: phrase('Chose who may make classes: {who}', { who: WHO[rules.classesBy].toLowerCase() }),
    roomsBy: phrase('Chose who may make rooms: {who}', { who: WHO[rules.roomsBy].toLowerCase() }),
    libraryFor: phrase('Chose who may use the library: {who}', { who: WHO[rules.libraryFor].toLowerCase() }),
    gamesBy: phrase('Chose who may add games: {who}', { who: WHO[rules.gamesBy] }),
    keptBackups: phrase('Chose to keep {count, plural, one {# daily backup} other {# daily backups}}', {
      count: rules.keptBackups,
    }),
    gameDays: phrase('Chose to keep games {kept}', { kept: keptFor(rules.gameDays).toLowerCase() }),
    answerDays: phrase('Chose to keep answers {kept}', { kept: keptFor(rules.answerDays).toLowerCase() }),
    announcesName: rules.announcesName
      ? phrase('Turned the arcade’s name on the network on')
      : phrase('Turned the arcade’s name on the network off'),
  })
  const old = Object.values(lines(before))
  return Object.values(lines(after)).filter((line) => !old.includes(line))
}
