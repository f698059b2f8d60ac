import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'

const between = (least: number, most: number, what: string): z.ZodInt => {
  const rule = phrase('{what} has to be a whole number from {least} to {most}.', { what, least, most })
  return z.int(rule).min(least, rule).max(most, rule)
}
const days = between(LIMITS.fewestKeptDays, LIMITS.mostKeptDays, phrase('The number of days')).nullable()

/** What the owner has chosen. `approved` is those whom the owner has approved, and `teachers` also whoever has a class. */
const rulesSchema = z.strictObject({
  signUpsOpen: z.boolean(),
  classesBy: z.enum(['anybody', 'accounts', 'approved']),
  roomsBy: z.enum(['anybody', 'grown-ups', 'accounts', 'approved']),
  libraryFor: z.enum(['approved', 'teachers']),
  gamesBy: z.enum(['owner', 'approved', 'accounts']),
  keptBackups: between(1, LIMITS.dailyBackups, phrase('The number of backups')),
  /** Null keeps them for good. */
  gameDays: days,
  answerDays: days,
  announcesName: z.boolean(),
})

export const ruleChangesSchema = rulesSchema.partial()

export type Rules = z.infer<typeof rulesSchema>
