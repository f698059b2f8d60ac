import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { givenSchema } from '@/lib/questions/question'
import { breakMinutesSchema, skillSchema, type PracticeSettings } from './settings'

const id = z.string().max(LIMITS.moveIdLength)
const LARGEST = 10 ** LIMITS.answerDigits - 1
const IN_RANGE = phrase('Give a whole number from 0 to {largest}.', { largest: LARGEST })
const number = z.int(IN_RANGE).min(0, IN_RANGE).max(LARGEST, IN_RANGE)

const eitherRole = z.object({ type: z.enum(['START', 'PAUSE', 'RESUME', 'END']) })

export const learnerMoveSchema = z.discriminatedUnion('type', [
  eitherRole,
  z.object({ type: z.enum(['READY', 'CLOSE_SUMMARY', 'PLACE', 'REVIEW']) }),
  z.object({ type: z.literal('PICK_TOPIC'), topic: id }),
  z.object({ type: z.literal('ANSWER'), problemId: id, answer: number }),
  z.object({ type: z.literal('GIVE'), problemId: id, given: givenSchema }),
  z.object({ type: z.enum(['HELP', 'MOVE_ON']), problemId: id }),
  z.object({ type: z.literal('SKIP_BREAK'), breakId: id }),
  z.object({ type: z.literal('ACCEPT_SKILL'), skill: skillSchema }),
])

export const adultControlSchema = z.discriminatedUnion('type', [
  eitherRole,
  z.object({ type: z.literal('GRANT_BREAK'), minutes: breakMinutesSchema.optional() }),
  z.object({ type: z.literal('END_BREAK') }),
  z.object({ type: z.literal('MARK_RIGHT'), attemptId: id }),
  z.object({ type: z.literal('EXCLUDE'), attemptId: id, excluded: z.boolean().optional() }),
  z.object({ type: z.literal('RESET') }),
])

export const beadsSchema = z.object({ problemId: id, value: number })

export type LearnerMove = z.infer<typeof learnerMoveSchema>
export type AdultControl = z.infer<typeof adultControlSchema>
export type Correction = Extract<AdultControl, { attemptId: string }>
export type Beads = z.infer<typeof beadsSchema>

/** Everything that changes a learner, but for corrections, which need their history. */
export type Command =
  | (LearnerMove & { by: 'learner' })
  | (Exclude<AdultControl, Correction> & { by: 'adult' })
  | { by: 'adult'; type: 'CHANGE_SETTINGS'; changes: Partial<PracticeSettings> }
  | { by: 'server'; type: 'FORGIVE'; attemptId: string }
  | { by: 'server'; type: 'FINISH_BREAK_GAME'; room: string }
  | { by: 'server'; type: 'SET_BREAK_GAME'; breakId: string; game: string; room: string }
