import {
  changed,
  LABEL_WORDS,
  usualSettings,
  type BoardRow,
  type ReportRow,
  type SettingsChange,
} from '@/lib/classes/groups'
import type { Face } from '@/lib/classes/views'
import type { PracticeSettings } from '@/lib/practice/settings'
import { skillById } from '@/lib/practice/skills'
import type { Cell } from '@/lib/csv'
import type { Practice } from '../practice/practice'
import type { Services } from '../services'

const idsOf = (members: Face[]): string[] => members.map(({ id }) => id)

export async function boardOf(practice: Practice, members: Face[]): Promise<BoardRow[]> {
  const statuses = new Map((await practice.statuses(idsOf(members))).map((one) => [one.playerId, one]))
  return members.flatMap((face) => {
    const status = statuses.get(face.id)
    return status ? [{ ...face, status }] : []
  })
}

export async function reportOf(practice: Practice, members: Face[]): Promise<ReportRow[]> {
  const reports = new Map((await practice.skills(idsOf(members))).map((one) => [one.playerId, one.skills]))
  return members.map((face) => ({ ...face, skills: reports.get(face.id) ?? [] }))
}

const REPORT_HEADER = [
  'Pupil',
  'Group of skills',
  'Skill',
  'Switched on',
  'Level',
  'Chance known (%)',
  'First tries',
  'Right first time',
  'Last used (UTC)',
]

/** A row for each pupil and skill. Whole numbers and ISO dates read the same in every country's Excel. */
export function reportTable(report: ReportRow[]): Cell[][] {
  const rows = report.flatMap(({ name, skills }) =>
    skills.map(({ id, active, label, estimate, attempts, right, lastUsedAt }) => [
      name,
      skillById(id).group.name,
      skillById(id).name,
      active ? 'Yes' : 'No',
      LABEL_WORDS[label],
      lastUsedAt === null ? null : Math.round(estimate * 100),
      attempts,
      right,
      lastUsedAt === null ? null : new Date(lastUsedAt).toISOString().slice(0, 10),
    ]),
  )
  return [REPORT_HEADER, ...rows]
}

export function settingsOf(practice: Practice, members: Face[]): Promise<PracticeSettings[]> {
  return Promise.all(members.map(({ id }) => practice.settings(id)))
}

export async function changeSettings(
  practice: Practice,
  members: Face[],
  change: SettingsChange,
): Promise<void> {
  const { turnOn, turnOff, ...rest } = change
  for (const { id } of members) {
    const skills = (turnOn ?? turnOff) && changed(await practice.settings(id), change).skills
    await practice.changeSettings(id, { ...rest, ...(skills && { skills }) })
  }
}

/** Newcomers start with the settings that most of the class has. */
export async function enrol(
  { classes, practice }: Services,
  classId: string,
  names: string[],
): Promise<void> {
  const members = (await classes.pupils('classId', classId)).map(({ face }) => face)
  const usual = usualSettings(await settingsOf(practice, members))
  for (const playerId of await classes.addPupils(classId, names))
    await practice.changeSettings(playerId, usual)
}
