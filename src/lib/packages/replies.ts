import * as z from 'zod'
import { STANDARD_MOVES } from '@/lib/arcade/engine/moves'
import { OUTCOMES } from '@/lib/arcade/game/result'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { givenSchema, questionSchema } from '@/lib/questions/question'
import { HOOKS, type Description } from './boundary'
import { PACKAGE_LIMITS } from './limits'

const text = (most: number): z.ZodType<string> =>
  z.string().transform((given) => given.replace(/\p{Cc}/gu, ' ').slice(0, most))
const few = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item).max(100)
const name = z.string().regex(/^(?!__proto__$)[\w-]{1,64}$/)
const id = z.string().max(64)
const label = text(300)
const picture = z.templateLiteral([z.string().regex(/^[a-z0-9-]{1,64}$/)])
const value = z.union([label, z.number(), z.boolean(), z.null()])
const by = <Value extends z.ZodType>(each: Value): z.ZodOptional<z.ZodRecord<z.ZodString, Value>> =>
  z.record(z.string(), each).optional()
/** Within what every database's columns hold. */
const figure = z.number().min(-1e12).max(1e12)
const settings = z.record(z.string(), z.unknown())

const field = z
  .object({
    name,
    title: label,
    description: label.optional(),
    labels: by(label),
    pictures: by(picture),
    presets: few(z.number()).optional(),
    least: z.number().optional(),
    unit: label.optional(),
    bundles: by(few(label)),
    when: by(few(value)),
    needsRival: by(label),
  })
  .and(
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('toggle') }),
      z.object({ kind: z.literal(['choice', 'several']), options: few(value) }),
      z.object({ kind: z.literal('per-player'), options: few(value), fallback: value }),
      z.object({
        kind: z.literal('number'),
        min: z.number().optional(),
        max: z.number().optional(),
        step: z.number(),
        nullable: z.boolean(),
      }),
    ]),
  )

// A picture's name that the arcade lacks only leaves a gap, so its type is wider than the description's.
export const descriptionSchema = z.object({
  form: z.object({
    fields: few(field),
    defaults: settings,
    upFront: few(name).optional(),
    quickPicks: few(z.object({ label, picture, description: label, values: settings })),
  }),
  moves: z
    .record(name, z.enum(['turn', 'player', 'host']))
    .refine(
      (moves) => !Object.keys(moves).some((type) => Object.hasOwn(STANDARD_MOVES, type)),
      'a move has the name of a standard one',
    ),
  timers: few(name),
  hooks: few(z.enum(HOOKS)),
  lateMoves: few(name).optional(),
  hasSecrets: z.boolean(),
}) as z.ZodType as z.ZodType<Description>

export const refusalSchema = z.object({
  ok: z.literal(false),
  code: z
    .enum(['against-rules', 'ignored', 'malformed', 'bad-settings', 'unknown-move'])
    .catch('against-rules'),
  message: label,
})

export const settingsSchema = z.object({ value: settings, isCooperative: z.boolean().optional() })

const score = z.object({
  playerId: id,
  score: figure.nullable(),
  accuracy: z.number().min(0).max(100).nullish(),
  stats: z
    .array(z.object({ label: text(60), value: z.union([text(60), z.number()]) }))
    .max(10)
    .optional(),
  stars: z.int().min(0).max(3).optional(),
})

const result = z.object({
  players: few(score.extend({ rank: z.int().min(1).max(LIMITS.playersPerRoom), outcome: z.enum(OUTCOMES) })),
  watchers: few(id).optional(),
  scoreLabel: text(30).optional(),
  headline: text(120).optional(),
  ending: z.literal('time').optional(),
  cooperative: z.boolean().optional(),
  discreet: z.boolean().optional(),
  unrated: z.boolean().optional(),
})

const YEAR_MS = 365 * 24 * 60 * 60 * 1000

export const appliedSchema = z.object({
  data: z.unknown().optional(),
  timerCalls: z.array(z.tuple([name, id, z.number().max(YEAR_MS).optional()])).max(PACKAGE_LIMITS.timers),
  random: z.array(z.int32()).length(4),
  result: result.nullable(),
  turn: few(id),
  steps: few(z.union([z.string().max(200), z.number(), z.null()])),
  showMs: z.number().min(0).max(60_000).optional(),
  isPersonal: z.boolean(),
})

export const readings = {
  scores: few(score),
  progress: z.number(),
  titleOf: label,
  answersOf: z
    .array(
      z.object({
        // Where an answer goes on a pupil's record is not for a package to say.
        question: questionSchema.transform(({ about: _, ...question }) => question),
        given: givenSchema.nullable(),
        isRight: z.boolean(),
        ms: z.number().min(0).max(YEAR_MS).optional(),
        isHelped: z.boolean().optional(),
      }),
    )
    .max(LIMITS.answersOnSheet),
}

export const botMoveSchema = z
  .object({ type: name, data: z.unknown(), delay: z.number().max(60_000).optional() })
  .nullable()
