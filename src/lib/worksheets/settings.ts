import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Parsed } from '@/lib/arcade/protocol/parse'
import { refusal } from '@/lib/arcade/protocol/refusal'
import { oneOf, onOff, option, refusalOf, wholeNumber, type Namer } from '@/lib/cards/options'
import { phrase } from '@/lib/language/phrase'
import { LARGEST_SEED, newSeed } from '@/lib/print/mulberry32'
import { ORIENTATIONS, PAPER_SIZES } from '@/lib/print/paper'
import { AIDS, byAid, FRAMED, manualRulesFor, PRESETS, RULES, TEACHING_AIDS, type DisplayRules } from './aids'
import { ADDITION_SKILLS, idsOf, PROFILES, SUBTRACTION_SKILLS, type Profile } from './levels'

export const RANGES = {
  digits: { min: 1, max: 5 },
  problemsPerPage: { min: 1, max: 100 },
  pages: { min: 1, max: 100 },
  cols: { min: 1, max: 10 },
  fontSize: { min: 8, max: 32 },
  seed: { min: 0, max: LARGEST_SEED },
}
export const NAME_LENGTH = 60
/** Worked out from the rest, so ignored if given. */
const DERIVED = ['total', 'rows', 'problems', 'date']

const whole = ({ min, max }: { min: number; max: number }): z.ZodType<number> =>
  option(phrase('a whole number from {min} to {max}', { min, max }), (text) => wholeNumber(text, min, max))

const chance = option(phrase('a chance from 0 to 1'), (text) =>
  /^\d*\.?\d+$/.test(text) && Number(text) <= 1 ? Number(text) : undefined,
)

const exactly = <const Value>(value: Value): z.ZodType<Value> =>
  option(phrase('{value} in this version of Abacade', { value: String(value) }), (text) =>
    text === String(value) ? value : undefined,
  )

/** The options that a worksheet and a class's sheets share. */
export const pageOptions = {
  problemsPerPage: whole(RANGES.problemsPerPage).prefault(20),
  cols: whole(RANGES.cols).prefault(5),
  orientation: oneOf(ORIENTATIONS).prefault('landscape'),
  paperSize: oneOf(PAPER_SIZES).prefault('us-letter'),
  fontSize: whole(RANGES.fontSize).prefault(16),
  seed: whole(RANGES.seed).prefault(newSeed),
}

export type PageSettings = z.output<z.ZodObject<typeof pageOptions>>

const schema = z.strictObject(
  {
    version: exactly(1).prefault(1),
    prngAlgorithm: exactly('mulberry32').prefault('mulberry32'),
    ...pageOptions,
    pages: whole(RANGES.pages).prefault(1),
    operator: oneOf(['addition', 'subtraction', 'mixed']).prefault('addition'),
    digitRange: z
      .strictObject(
        { min: whole(RANGES.digits), max: whole(RANGES.digits) },
        phrase('It takes a min and a max.'),
      )
      .prefault({ min: 2, max: 2 }),
    name: option(phrase('up to {nameLength} characters', { nameLength: NAME_LENGTH }), (text) =>
      [...text].length <= NAME_LENGTH ? text : undefined,
    ).prefault(''),
    pAnyStart: chance.optional(),
    pAllStart: chance.optional(),
    interpolate: onOff.optional(),
    mode: oneOf(['smart', 'manual', 'mastery']).prefault('smart'),
    difficultyProfile: oneOf([...idsOf(PROFILES), 'custom']).prefault('earlyLearner'),
    displayRules: z
      .strictObject(
        byAid(() => oneOf(RULES).optional()),
        phrase('It takes a rule for any of the aids.'),
      )
      .prefault({}),
    currentAdditionSkillId: oneOf(idsOf(ADDITION_SKILLS)).prefault('sd-no-regroup'),
    currentSubtractionSkillId: oneOf(idsOf(SUBTRACTION_SKILLS)).prefault('sd-sub-no-borrow'),
    includeAnswerKey: onOff.prefault(false),
  },
  phrase('The options have to be given by name.'),
)

type Given = z.output<typeof schema>

export interface WorksheetSettings extends Given {
  pAnyStart: number
  pAllStart: number
  interpolate: boolean
  displayRules: DisplayRules
}

/** The named profile for as long as the chances and rules are still its own. */
export function profileOf(settings: WorksheetSettings): Profile | 'custom' {
  const { difficultyProfile: id, pAnyStart, pAllStart, displayRules } = settings
  if (id === 'custom') return id
  const { pAny, pAll, rules } = PROFILES[id]
  const hasRules = TEACHING_AIDS.every((aid) => rules[aid] === displayRules[aid])
  return hasRules && pAny === pAnyStart && pAll === pAllStart ? id : 'custom'
}

/** A skill's name says how much regrouping a sheet has, which starting easy would halve. */
export const startsEasy = (mode: Given['mode']): boolean => mode !== 'mastery'

function completed(given: Given): WorksheetSettings {
  const profile = PROFILES[given.difficultyProfile === 'custom' ? 'earlyLearner' : given.difficultyProfile]
  const usual = given.mode === 'manual' ? PRESETS.full : { ...profile.rules, ...FRAMED }
  const { pAnyStart = profile.pAny, pAllStart = Math.min(profile.pAll, pAnyStart) } = given
  const displayRules = byAid((aid) => given.displayRules[aid] ?? usual[aid])
  const { interpolate = startsEasy(given.mode) } = given
  const settings = { ...given, pAnyStart, pAllStart, interpolate, displayRules }
  return { ...settings, difficultyProfile: profileOf(settings) }
}

function conflictIn(settings: WorksheetSettings, name: Namer): string | undefined {
  const { digitRange, pages, problemsPerPage, pAnyStart, pAllStart, mode, displayRules } = settings
  const total = pages * problemsPerPage
  if (digitRange.min > digitRange.max)
    return phrase('{option}: {min} to {max} runs backwards.', {
      option: name('digitRange'),
      min: digitRange.min,
      max: digitRange.max,
    })
  if (total > LIMITS.worksheetProblems)
    return phrase(
      '{option} and {option2}: These make {total} problems, and the most is {worksheetProblems}.',
      {
        option: name('pages'),
        option2: name('problemsPerPage'),
        total,
        worksheetProblems: LIMITS.worksheetProblems,
      },
    )
  if (pAllStart > pAnyStart)
    return phrase('{option}: It cannot be more than {option2}.', {
      option: name('pAllStart'),
      option2: name('pAnyStart'),
    })
  const aid = AIDS.find((one) => mode === 'manual' && !manualRulesFor(one).includes(displayRules[one]))
  return (
    aid &&
    phrase('{option}: In manual mode it takes {manualRules}.', {
      option: name(aid),
      manualRules: manualRulesFor(aid).join(' or '),
    })
  )
}

/** The one validator of the form, the routes, the command and stored links. What it returns has every setting. */
export function parseWorksheet(input: unknown, name: Namer = (key) => key): Parsed<WorksheetSettings> {
  const isNamed = typeof input === 'object' && input !== null && !Array.isArray(input)
  const { success, data, error } = schema.safeParse(
    isNamed ? Object.fromEntries(Object.entries(input).filter(([key]) => !DERIVED.includes(key))) : input,
  )
  if (!success) return refusalOf(error, name)
  const settings = completed(data)
  const conflict = conflictIn(settings, name)
  return conflict ? refusal('bad-settings', conflict) : { ok: true, value: settings }
}

/** The defaults, with a new seed. */
export const newWorksheet = (): WorksheetSettings => completed(schema.parse({}))

/** The day of printing, as whoever prints would write it. */
export const today = (): string => new Date().toLocaleDateString(undefined, { dateStyle: 'medium' })

export const dateOption = z.string().max(40).default(today)
