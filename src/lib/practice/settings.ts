import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { sourceSchema } from '@/lib/questions/source'
import { SKILL_IDS } from './skills'

export const PART_KINDS = ['abacus', 'visualization', 'linear'] as const
export type PartKind = (typeof PART_KINDS)[number]

export const SESSION_MINUTES = [5, 10, 15, 20] as const
export const LARGEST_TERMS = [9, 99] as const
export const BREAK_MINUTES = [2, 3, 5, 10] as const
/** After each part, or after this many finished problems. */
export const BREAK_INTERVALS = ['part', 5, 10, 20] as const

const oneOf = (what: string, values: readonly unknown[]): string =>
  phrase('{what} is one of {values}.', { what, values: values.join(', ') })

export const skillSchema = z.enum(SKILL_IDS, phrase('That is not one of the skills.'))
export const breakMinutesSchema = z.literal(
  BREAK_MINUTES,
  oneOf(phrase('A break, in minutes,'), BREAK_MINUTES),
)

const settingsSchema = z.strictObject({
  /** What is practised. Without one it is the abacus, or any topic that the pupil picks. */
  source: sourceSchema.nullable().optional(),
  /** Kept in teaching order. No sum can start without the first, so it is always on. */
  skills: z
    .array(skillSchema)
    .transform((chosen) => SKILL_IDS.filter((id, at) => at === 0 || chosen.includes(id))),
  minutes: z.literal(SESSION_MINUTES, oneOf(phrase('The length, in minutes,'), SESSION_MINUTES)),
  parts: z
    .array(z.enum(PART_KINDS, oneOf(phrase('A part'), PART_KINDS)))
    .min(1, phrase('Choose at least one part.'))
    .transform((chosen) => PART_KINDS.filter((kind) => chosen.includes(kind))),
  largestTerm: z.literal(LARGEST_TERMS, oneOf(phrase('The largest term'), LARGEST_TERMS)),
  /** 0 is no breaks. */
  breakMinutes: z.literal(
    [0, ...BREAK_MINUTES],
    oneOf(phrase('A break, in minutes,'), [0, ...BREAK_MINUTES]),
  ),
  breakEvery: z.literal(BREAK_INTERVALS, oneOf(phrase('How often a break comes'), BREAK_INTERVALS)),
  /** The names of the games allowed, or none for all. */
  breakGames: z
    .array(z.string())
    .max(LIMITS.breakGames)
    .transform((names) => [...new Set(names)]),
  /** Who picks among them. */
  breakChoice: z.enum(['learner', 'random'], oneOf(phrase('Who picks the game'), ['learner', 'random'])),
  /** A break's game asks from the source too, if it can. */
  breakAsks: z.boolean().optional(),
})

export const settingsChangesSchema = settingsSchema.partial()
export type PracticeSettings = z.infer<typeof settingsSchema>

export const DEFAULT_SETTINGS: PracticeSettings = {
  skills: SKILL_IDS.slice(0, 2),
  minutes: 10,
  parts: [...PART_KINDS],
  largestTerm: 9,
  breakMinutes: 5,
  breakEvery: 'part',
  breakGames: [],
  breakChoice: 'learner',
}
