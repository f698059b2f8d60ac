import { counted } from '@/lib/plural'
import type { Rules } from './rules'

export const WHO: Record<Rules['roomsBy' | 'libraryFor'], string> = {
  anybody: 'Anybody',
  'grown-ups': 'Anybody but pupils',
  accounts: 'People with an account',
  teachers: 'Anybody who has a class',
  approved: 'Approved teachers',
}

export function keptFor(days: number | null): string {
  if (days === null) return 'For good'
  return `For ${days % 365 === 0 ? counted(days / 365, 'year') : counted(days, 'day')}`
}

export function formatBytes(bytes: number): string {
  const [size, unit] = bytes >= 1e9 ? [1e9, 'GB'] : bytes >= 1e6 ? [1e6, 'MB'] : [1e3, 'kB']
  return `${(bytes / size).toLocaleString('en', { maximumFractionDigits: bytes < 10 * size ? 1 : 0 })} ${unit}`
}

/** A line of the log for each rule that differs. */
export function describeChanges(before: Rules, after: Rules): string[] {
  const lines = (rules: Rules): Record<keyof Rules, string> => ({
    signUpsOpen: rules.signUpsOpen ? 'Opened sign-ups' : 'Closed sign-ups',
    classesBy: `Chose who may make classes: ${WHO[rules.classesBy].toLowerCase()}`,
    roomsBy: `Chose who may make rooms: ${WHO[rules.roomsBy].toLowerCase()}`,
    libraryFor: `Chose who may use the library: ${WHO[rules.libraryFor].toLowerCase()}`,
    keptBackups: `Chose to keep ${counted(rules.keptBackups, 'daily backup')}`,
    gameDays: `Chose to keep games ${keptFor(rules.gameDays).toLowerCase()}`,
    answerDays: `Chose to keep answers ${keptFor(rules.answerDays).toLowerCase()}`,
    announcesName: `Turned the arcade’s name on the network ${rules.announcesName ? 'on' : 'off'}`,
  })
  const old = Object.values(lines(before))
  return Object.values(lines(after)).filter((line) => !old.includes(line))
}
