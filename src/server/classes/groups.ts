import { isRefusal } from '@/lib/arcade/protocol/refusal'
import {
  changed,
  commonest,
  LABEL_WORDS,
  usualSettings,
  type BoardRow,
  type ReportRow,
  type SettingsChange,
} from '@/lib/classes/groups'
import { toldApart } from '@/lib/classes/namesakes'
import type { GroupControl, NewPupils } from '@/lib/classes/requests'
import type { Face } from '@/lib/classes/views'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { ageNow } from '@/lib/players/age'
import type { PracticeSettings } from '@/lib/practice/settings'
import { skillById } from '@/lib/practice/skills'
import type { SkillFigures } from '@/lib/questions/record/report'
import { toCsv, type Cell } from '@/lib/csv'
import { hasBuiltInTitle, shownText } from '@/lib/questions/shown'
import { giveWay } from '@/lib/slices'
import { csvResponse } from '../responses/csv'
import { mapInPieces } from '../pieces'
import type { Roster } from '../players/roster'
import type { Practice } from '../practice/practice'
import type { AnswerRecord } from '../record/answer-record'
import type { Classes } from './classes'
import { subjectsOfOne } from './subjects'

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
  phrase('Pupil'),
  phrase('Group of skills'),
  phrase('Skill'),
  phrase('Switched on'),
  phrase('Level'),
  phrase('Chance known (%)'),
  phrase('First tries'),
  phrase('Right first time'),
  phrase('Last used (UTC)'),
  phrase('Right with help'),
]

/** Whole numbers and ISO dates read the same in every country's Excel. */
function reportRow(pupil: string, group: string, skill: string, figures: SkillFigures): Cell[] {
  const { active, label, estimate, attempts, right, helped, lastUsedAt } = figures
  return [
    pupil,
    group,
    skill,
    active ? t('Yes') : t('No'),
    worded(LABEL_WORDS[label]),
    lastUsedAt === null ? null : Math.round(estimate * 100),
    attempts,
    right,
    lastUsedAt === null ? null : new Date(lastUsedAt).toISOString().slice(0, 10),
    helped,
  ]
}

/** A row for each pupil and skill: first those of abacus practice, then those of other subjects. */
export async function reportFile(
  title: string,
  report: ReportRow[],
  record: AnswerRecord,
): Promise<Response> {
  const head = csvResponse(title, [REPORT_HEADER.map(worded)])
  const pieces = await mapInPieces(toldApart(report), 1, async ([pupil]) => {
    if (!pupil) return []
    const { id, name, skills } = pupil
    const others = (await subjectsOfOne(record, id)).filter(({ subject }) => subject !== 'abacus')
    const rows = [
      ...skills.map((skill) =>
        reportRow(name, worded(skillById(skill.id).group.name), worded(skillById(skill.id).name), skill),
      ),
      ...others.flatMap((other) =>
        other.skills.map((skill) =>
          reportRow(
            name,
            hasBuiltInTitle(other) ? worded(other.title) : other.title,
            shownText(skill.name, other),
            skill,
          ),
        ),
      ),
    ]
    // Each piece would begin with a byte order mark of its own.
    return [toCsv(rows).slice(1)]
  })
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

export async function giveAge(
  { classes, roster }: { classes: Classes; roster: Roster },
  classId: string,
  age: number | null,
  isFor: (playerId: string) => boolean = () => true,
): Promise<void> {
  const userOf = new Map(
    (await classes.pupils('classId', classId)).map(({ face, user }) => [face.id, user.id]),
  )
  await oneByOne([...userOf.keys()].filter(isFor), (id) => roster.update(userOf.get(id) ?? '', id, { age }))
}

/** Newcomers start with the settings and the age that most of the class has. Returns their names. */
export async function enrol(
  services: { classes: Classes; practice: Practice; roster: Roster },
  classId: string,
  list: NewPupils,
): Promise<string[]> {
  const { classes, practice } = services
  const pupils = await classes.pupils('classId', classId)
  const usual = usualSettings(await practice.settingsOf(pupils.map(({ face }) => face.id)))
  const age = commonest(pupils.map(({ given }) => ageNow(given, Date.now())))
  const added = await classes.addPupils(classId, list)
  const addedIds = added.map(({ playerId }) => playerId)
  // The class's deck may have been deleted since it was set.
  await oneByOne(addedIds, (id) =>
    practice.changeSettings(id, usual).catch(() => practice.changeSettings(id, { ...usual, source: null })),
  )
  if (age) await giveAge(services, classId, age, (id) => addedIds.includes(id))
  return added.map(({ name }) => name)
}
