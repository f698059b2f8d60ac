import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { gameChoiceSchema, idSchema, lineSchema, momentSchema, timeZoneSchema } from '@/lib/classes/requests'
import { phrase } from '@/lib/language/phrase'
import { EXCUSES } from './assignment'

const TRIES = phrase('An assignment allows 1 to {triesPerAssignment} tries.', {
  triesPerAssignment: LIMITS.triesPerAssignment,
})
const ANSWERS = phrase('A goal is 1 to {answersOnSheet} answers.', { answersOnSheet: LIMITS.answersOnSheet })
const PERCENT = phrase('A goal is 1 to 100 per cent.')

const goal = z.discriminatedUnion(
  'kind',
  [
    z.object({ kind: z.literal('finish') }),
    z.object({
      kind: z.literal('answers'),
      target: z.int(ANSWERS).min(1, ANSWERS).max(LIMITS.answersOnSheet, ANSWERS),
    }),
    z.object({ kind: z.literal('percent'), target: z.int(PERCENT).min(1, PERCENT).max(100, PERCENT) }),
  ],
  phrase('A goal is to "finish", or a number of "answers", or a "percent".'),
)

const terms = z.object({
  title: lineSchema(phrase('Give the work a title.'), phrase('A title'), LIMITS.titleLength),
  game: gameChoiceSchema.shape.game,
  config: gameChoiceSchema.shape.config.unwrap(),
  groupId: idSchema.nullable(),
  playerIds: z
    .array(idSchema)
    .min(1, phrase('Pick at least one pupil.'))
    .max(LIMITS.pupilsPerClass)
    .nullable(),
  opensAt: momentSchema(phrase('The opening')),
  dueAt: momentSchema(phrase('The due date')),
  goal,
  tries: z.int(TRIES).min(1, TRIES).max(LIMITS.triesPerAssignment, TRIES),
  counts: z.enum(['first', 'last', 'best'], phrase('The "first", "last" or "best" try counts.')),
  keys: z.enum(['each', 'due'], phrase('Right answers show after "each" question, or once it is "due".')),
  takesLate: z.boolean(),
  repeatsWeekly: z.boolean(),
})

export const termsChangesSchema = terms.partial()
export const newAssignmentSchema = termsChangesSchema.extend({
  title: terms.shape.title,
  game: terms.shape.game,
  dueAt: terms.shape.dueAt,
  /** For a parent, and for a class that has none yet. */
  timeZone: timeZoneSchema.optional(),
})
export const copySchema = z.object({ to: idSchema })
export const attemptSchema = z.object({ playerId: idSchema.optional() })

export const rulingSchema = z.discriminatedUnion(
  'type',
  [
    z.object({ type: z.literal('ACCEPT'), key: idSchema, given: z.string().max(LIMITS.questionTextLength) }),
    z.object({ type: z.enum(['VOID', 'RESTORE']), key: idSchema }),
    z.object({ type: z.literal('EXCUSE'), playerId: idSchema, excuse: z.enum(EXCUSES).nullable() }),
    z.object({
      type: z.literal('EXTEND'),
      playerId: idSchema,
      dueAt: momentSchema(phrase('The due date')).nullable(),
    }),
  ],
  phrase('The markbook has no such change.'),
)

export const spanSchema = z.object({
  from: z.iso.date(phrase('The first day is written like 2026-09-01.')).optional(),
  to: z.iso.date(phrase('The last day is written like 2026-12-18.')).optional(),
  timeZone: timeZoneSchema.optional(),
})

export type NewAssignment = z.infer<typeof newAssignmentSchema>
export type TermsChanges = z.infer<typeof termsChangesSchema>
export type SentTerms = z.input<typeof newAssignmentSchema>
export type MarkbookChange = z.infer<typeof rulingSchema>
export type SentChange = z.input<typeof rulingSchema>
export type Span = z.infer<typeof spanSchema>
