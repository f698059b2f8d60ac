import { isRefusal } from '@/lib/arcade/protocol/refusal'
import {
  changed,
  LABEL_WORDS,
  usualSettings,
  type BoardRow,
  type ReportRow,
  type SettingsChange,
} from '@/lib/classes/groups'
import { toldApart } from '@/lib/classes/namesakes'
import type { GroupControl, NewPupils } from '@/lib/classes/requests'
import type { Face } from '@/lib/classes/views'
import type { PracticeSettings } from '@/lib/practice/settings'
import { skillById } from '@/lib/practice/skills'
import { toCsv, type Cell } from '@/lib/csv'
import { giveWay } from '@/lib/slices'
import { csvResponse } from '../responses/csv'
import { mapInPieces } from '../pieces'
import type { Practice } from '../practice/practice'
import type { Classes } from './classes'

const PUPILS_AT_ONCE = 5

const idsOf = (members: Face[]): string[] => members.map(({ id }) => id)

/** Each change is a commit, which may wait for the disk. */
async function oneByOne(playerIds: string[], change: (playerId: string) => Promise<unknown>): Promise<void> {
  for (const id of playerIds) {
    await giveWay()
    await change(id).catch((error: unknown) => {
      // One who has been deleted meanwhile does not stop the rest.
      if (!isRefusal(error) || error.code !== 'not-found') throw error
    })
  }
}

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
  'Right with help',
]

/** A row for each pupil and skill. Whole numbers and ISO dates read the same in every country's Excel. */
function reportTable(report: ReportRow[]): Cell[][] {
  return report.flatMap(({ name, skills }) =>
    skills.map(({ id, active, label, estimate, attempts, right, helped, lastUsedAt }) => [
      name,
      skillById(id).group.name,
      skillById(id).name,
      active ? 'Yes' : 'No',
      LABEL_WORDS[label],
      lastUsedAt === null ? null : Math.round(estimate * 100),
      attempts,
      right,
      lastUsedAt === null ? null : new Date(lastUsedAt).toISOString().slice(0, 10),
      helped,
    ]),
  )
}

export async function reportFile(title: string, report: ReportRow[]): Promise<Response> {
  const head = csvResponse(title, [REPORT_HEADER])
  // Each piece would begin with a byte order mark of its own.
  const pieces = await mapInPieces(toldApart(report), PUPILS_AT_ONCE, (piece) => [
    toCsv(reportTable(piece)).slice(1),
  ])
  return new Response(new Blob([await head.arrayBuffer(), ...pieces]), { headers: head.headers })
}

export function settingsOf(practice: Practice, members: Face[]): Promise<PracticeSettings[]> {
  return practice.settingsOf(idsOf(members))
}

export async function changeSettings(
  practice: Practice,
  members: Face[],
  change: SettingsChange,
): Promise<void> {
  const { turnOn, turnOff, ...rest } = change
  await oneByOne(idsOf(members), async (id) => {
    const skills = (turnOn ?? turnOff) && changed(await practice.settings(id), change).skills
    await practice.changeSettings(id, { ...rest, ...(skills && { skills }) })
  })
}

/** A break is for those who are there. The others get only what comes with it, which is the end of a pause. */
export async function controlAll(practice: Practice, members: Face[], control: GroupControl): Promise<void> {
  await oneByOne(idsOf(members), async (id) => {
    const isAbsent = control.type === 'GRANT_BREAK' && (await practice.status(id)).away
    await practice.control(id, isAbsent ? { type: 'RESUME' } : control)
  })
}

/** Newcomers start with the settings that most of the class has. Returns their names. */
export async function enrol(
  { classes, practice }: { classes: Classes; practice: Practice },
  classId: string,
  list: NewPupils,
): Promise<string[]> {
  const members = (await classes.pupils('classId', classId)).map(({ face }) => face)
  const usual = usualSettings(await settingsOf(practice, members))
  const added = await classes.addPupils(classId, list)
  await oneByOne(
    added.map(({ playerId }) => playerId),
    (id) => practice.changeSettings(id, usual),
  )
  return added.map(({ name }) => name)
}
