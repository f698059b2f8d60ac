import { phrase } from '@/lib/language/phrase'
import { countsOf } from '@/lib/players/counts'
import type { LiveStatus, SkillReport } from '@/lib/practice/adult-view'
import type { Label } from '@/lib/questions/record/estimate'
import type { SubjectReport } from '@/lib/questions/record/report'
import { DEFAULT_SETTINGS, type PracticeSettings } from '@/lib/practice/settings'
import { SKILL_IDS, type SkillId } from '@/lib/practice/skills'
import type { Face } from './views'

/** A group is those whom an adult looks after together: a class, by its id, or under this name their own players. */
export const MY_CHILDREN = 'children'

/** Where a pupil is, when that is not in practice. */
export interface Whereabouts {
  kind: 'browsing' | 'assignment' | 'class-room' | 'game'
  /** The assignment's title, or the game's. */
  title?: string
  /** In an assignment. A helper is told only how many were asked. */
  progress?: { asked: number; right?: number; isStuck: boolean }
}

export type BoardRow = Face & { status: LiveStatus; elsewhere?: Whereabouts }
export type ReportRow = Face & { skills: SkillReport[] }

/** What a group has answered in one subject, and every subject that it has answered in, the latest first. */
export interface GroupRecord {
  subjects: { subject: string; title: string }[]
  rows: (Face & { report: SubjectReport | null })[]
}

export const LABEL_WORDS: Record<Label, string> = {
  new: phrase('New'),
  weak: phrase('Weak'),
  developing: phrase('Developing'),
  strong: phrase('Strong'),
}

/** Skills are switched one by one, so that a change for a group keeps what each has unlocked. */
export interface SettingsChange extends Partial<Omit<PracticeSettings, 'skills'>> {
  turnOn?: SkillId[]
  turnOff?: SkillId[]
}

export function changed(
  before: PracticeSettings,
  { turnOn = [], turnOff = [], ...rest }: SettingsChange,
): PracticeSettings {
  const isOn = (id: SkillId): boolean =>
    turnOn.includes(id) || (before.skills.includes(id) && !turnOff.includes(id))
  return { ...before, ...rest, skills: SKILL_IDS.filter((id, at) => at === 0 || isOn(id)) }
}

export function commonest<Value>(values: Value[]): Value | undefined {
  const texts = values.map((value) => JSON.stringify(value))
  const counts = countsOf(texts)
  const most = Math.max(...counts.values())
  return values[texts.findIndex((text) => counts.get(text) === most)]
}

/** A group's settings are not stored: each is what most of its members have. */
export function usualSettings(all: PracticeSettings[]): PracticeSettings {
  // Object.keys forgets the type of its keys.
  const keys = Object.keys(DEFAULT_SETTINGS) as (keyof PracticeSettings)[]
  const usual = [...keys, 'source' as const, 'breakAsks' as const].map((key) => [
    key,
    commonest(all.map((one) => one[key])) ?? DEFAULT_SETTINGS[key],
  ])
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(usual) }
}
