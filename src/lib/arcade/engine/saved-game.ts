import * as z from 'zod'
import { AVATARS, BOT_AVATAR, COLORS } from '@/lib/players/looks'
import { LIMITS } from '../protocol/limits'
import { refusal, type Refusal } from '../protocol/refusal'
import type { Entry } from './entry'
import type { GameRules } from './manifest'
import { replay } from './replay'
import type { Replayed } from './replay-with'
import type { FinishedResult } from './result'
import { BOT_LEVELS, SEAT_STATUSES, type Seat } from './seat'
import type { Session } from './session'
import { OFFER_KINDS } from './turns'

const id = z.string().regex(/^(?!__proto__$)[\w-]{1,64}$/)
const at = z.int().min(0)
const config = z.record(z.string(), z.unknown())

const seats = z
  .array(
    z.object({
      playerId: id,
      name: z.string().max(200),
      avatar: z.enum([...AVATARS, BOT_AVATAR]),
      color: z.enum(COLORS),
      owner: id.nullable(),
      bot: z.enum(BOT_LEVELS).nullable(),
      status: z.enum(SEAT_STATUSES),
      standIn: z.boolean(),
    }),
  )
  .max(LIMITS.playersPerRoom)
  .refine(
    (list) => new Set(list.map(({ playerId }) => playerId)).size === list.length,
    'A player has two seats.',
  )

export const entrySchema: z.ZodType<Entry> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('config'), at, config }),
  z.object({
    kind: z.literal('start'),
    at,
    seed: z.string().max(100),
    config,
    seats,
    material: z.unknown().optional(),
    isSlow: z.literal(true).optional(),
  }),
  z.object({ kind: z.literal(['pause', 'resume', 'setup']), at }),
  z.object({ kind: z.literal('timer'), at }),
  z.object({
    kind: z.literal('move'),
    at,
    type: z.string().max(64),
    playerId: id.nullable(),
    data: z.unknown(),
    byBot: z.literal(true).optional(),
  }),
  z.object({ kind: z.literal('seats'), at, seats }),
  z.object({ kind: z.literal(['resign', 'skip', 'stand-in']), at, playerId: id }),
  z.object({ kind: z.literal('load'), at, seed: z.string().max(100), seats }),
  z.object({ kind: z.literal('offer'), at, offer: z.enum(OFFER_KINDS), playerId: id }),
  z.object({ kind: z.literal('reply'), at, accepts: z.boolean(), playerId: id }),
  z.object({ kind: z.literal('undo'), at, steps: z.int().min(1) }),
])

/** One game's log, from its start entry on, and flat: see `flatten`. */
export const savedGameSchema = z.object({
  game: z.string().max(64),
  version: z.int(),
  entries: z
    .array(entrySchema)
    .min(1)
    .max(LIMITS.savedGameEntries, `A game can have at most ${LIMITS.savedGameEntries} entries.`),
})

export type SavedGame = z.infer<typeof savedGameSchema>

export interface FinishedGame {
  game: string
  /** Drawn afresh for each game, so it also tells one game from every other. */
  seed: string
  config: object
  seats: readonly Seat[]
  state: unknown
  result: FinishedResult
  isLoaded: boolean
}

/** Replays a saved game, finished or not. */
export function replaySaved(
  rules: GameRules,
  { version, entries }: SavedGame,
): (Replayed & { ok: true }) | Refusal {
  const { validator, manifest } = rules
  if (version > validator.version)
    return refusal(
      'stale',
      `This game was played under newer rules of ${manifest.displayName}. Update Abacade to open it.`,
    )
  if (version < validator.version)
    return refusal('stale', `This game was played under older rules of ${manifest.displayName}.`)
  const misplaced = entries.findIndex(({ kind }, index) => (kind === 'start') !== (index === 0))
  const replayed = replay(rules, misplaced < 0 ? entries : entries.slice(0, misplaced))
  if (!replayed.ok)
    return refusal('malformed', `Entry ${replayed.index + 1} cannot be played. ${replayed.message}`)
  if (misplaced < 0 && entries.length > 0) return replayed
  return refusal(
    'malformed',
    `Entry ${Math.max(0, misplaced) + 1} cannot be played. A saved game begins with its start, and has only one.`,
  )
}

export function finishedGame(game: string, { play, config }: Session): FinishedGame | null {
  if (!play?.result) return null
  const { seed, seats, state, result, isLoaded = false } = play
  return { game, seed, config, seats, state, result, isLoaded }
}

/** Works out a saved game's result from its log alone. */
export function replayToEnd(rules: GameRules, saved: SavedGame): ({ ok: true } & FinishedGame) | Refusal {
  const replayed = replaySaved(rules, saved)
  if (!replayed.ok) return replayed
  const finished = finishedGame(saved.game, replayed.session)
  return finished ? { ok: true, ...finished } : refusal('malformed', 'This game is not finished.')
}
