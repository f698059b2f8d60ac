import * as z from 'zod'
import type { Parsed } from '@/lib/arcade/protocol/parse'
import { oneOf, refusalOf, type Namer } from '@/lib/cards/options'
import type { ReportRow } from '@/lib/classes/groups'
import { phrase } from '@/lib/language/phrase'
import { worded } from '@/lib/language/words'
import type { SkillReport } from '@/lib/practice/adult-view'
import { skillById, type SkillId } from '@/lib/practice/skills'
import { mulberry32, shuffled } from '@/lib/print/mulberry32'
import { workTerm } from '@/lib/soroban/steps'
import { PRESET_NAMES, PRESETS, shownWith } from './aids'
import type { Booklet } from './pages'
import type { Problem } from './problem'
import { dateOption, pageOptions } from './settings'

const MOST_AIMS = 3
const FIRST_SKILL: SkillId = 'add-1-4'

const schema = z.object({ ...pageOptions, preset: oneOf(PRESET_NAMES).prefault('full'), date: dateOption })

export type ClassSheetSettings = z.output<typeof schema>

export const newClassSheets = (): ClassSheetSettings => schema.parse({})

export function parseClassSheets(input: unknown, name: Namer = (key) => key): Parsed<ClassSheetSettings> {
  const { success, data, error } = schema.safeParse(input)
  return success ? { ok: true, value: data } : refusalOf(error, name)
}

export interface Aim {
  /** `weak` and `developing` are practice's labels. `current` is for a pupil who has neither. */
  reason: 'weak' | 'developing' | 'current'
  skills: SkillId[]
}

/** Up to three skills, the least known first. A skill that an adult has switched off is never aimed at. */
export function aimOf(report: readonly SkillReport[]): Aim {
  const active = report.filter((skill) => skill.active).sort((a, b) => a.estimate - b.estimate)
  const first = (skills: SkillReport[]): SkillId[] => skills.slice(0, MOST_AIMS).map(({ id }) => id)
  for (const reason of ['weak', 'developing'] as const) {
    const skills = first(active.filter(({ label }) => label === reason))
    if (skills.length > 0) return { reason, skills }
  }
  return { reason: 'current', skills: active.length > 0 ? first(active) : [FIRST_SKILL] }
}

export const skillNames = ({ skills }: Aim): string =>
  skills.map((id) => worded(skillById(id).name)).join(', ')

interface Candidate {
  problem: Problem
  skills: SkillId[]
}

let candidates: Candidate[] | undefined

/** Every problem of up to two digits, and subtractions from up to 209, since only they can borrow past a 0. */
function listCandidates(): Candidate[] {
  const list: Candidate[] = []
  for (let a = 1; a < 210; a++)
    for (let b = 1; b < 100; b++) {
      if (a < 100) list.push({ problem: { a, b, operator: '+' }, skills: workTerm(a, b).skills })
      if (a >= b) list.push({ problem: { a, b, operator: '-' }, skills: workTerm(a, -b).skills })
    }
  return list
}

/** The aims take turns. Three digits, and then skills that the pupil has not met, come only when the rest run out. */
function problemsFor(aim: Aim, met: Set<SkillId>, count: number, random: () => number): Problem[] {
  const all = (candidates ??= listCandidates())
  const strain = ({ problem, skills }: Candidate): number =>
    2 * skills.filter((id) => !met.has(id)).length + Number(problem.a >= 100)
  const queues = aim.skills.map((id) => {
    const needing = all.filter(({ skills }) => skills.includes(id))
    const ranked = needing.map((one) => ({ problem: one.problem, rank: strain(one) + random() }))
    return ranked.sort((a, b) => a.rank - b.rank)
  })
  const chosen = new Set<Problem>()
  for (let turn = 0; turn < count; turn++) {
    // Each skill has more problems than a page holds.
    const next = queues[turn % queues.length]?.find(({ problem }) => !chosen.has(problem))
    if (next) chosen.add(next.problem)
  }
  return shuffled([...chosen], random)
}

/** A sheet for each pupil, whose every problem needs one of their aims when it is worked on an abacus. */
export function classSheetsOf(report: readonly ReportRow[], settings: ClassSheetSettings): Booklet {
  const sheets = report.map(({ name, skills }, index) => {
    const aim = aimOf(skills)
    const met = new Set(skills.filter(({ active }) => active).map(({ id }) => id))
    // A stream each, so that one pupil's progress leaves the others' sheets as they were.
    const random = mulberry32(settings.seed + index)
    const items = problemsFor(aim, met, settings.problemsPerPage, random).map((problem, at) => ({
      problem,
      shown: shownWith(problem, PRESETS[settings.preset]),
      number: at + 1,
    }))
    return {
      name,
      items,
      keyHeading: phrase('Page {number}, {name}: {skills}', {
        number: index + 1,
        name,
        skills: skillNames(aim),
      }),
    }
  })
  return { title: phrase('Worksheets for a class'), settings, sheets, hasKey: true, notes: [] }
}
