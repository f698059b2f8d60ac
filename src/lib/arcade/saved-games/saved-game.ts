import * as z from 'zod'
import { hasMoreValues } from '@/lib/json-slices'
import { phrase } from '@/lib/language/phrase'
import { AVATARS, BOT_AVATAR, COLORS } from '@/lib/players/looks'
import { atOnce, type Job } from '@/lib/slices'
import { LIMITS } from '../protocol/limits'
import { parse } from '../protocol/parse'
import { refusal, type Refusal } from '../protocol/refusal'
import { EDITION, type Entry } from '../engine/entry'
import type { GameRules } from '../game/manifest'
import { replaying, type ReplayOptions } from './replay'
import type { Ending, FinishedResult } from '../game/result'
import { BOT_LEVELS, SEAT_STATUSES, type Seat } from '../game/seat'
import type { Play, Session } from '../engine/session'
import { OFFER_KINDS } from '../engine/turns'
import { checkVersion, versionOf } from '../game/versions'

const id = z.string().regex(/^(?!__proto__$)[\w-]{1,64}$/)
const at = z.int().min(0)
const hash = z
  .string()
  .regex(/^[0-9a-f]{64}$/)
  .optional()
const config = z.record(z.string(), z.unknown())

const seats = z
  .array(
    z.object({
      playerId: id,
      name: z.string().max(200),
      avatar: z.enum([...AVATARS, BOT_AVATAR]),
      color: z.enum(COLORS),
      wears: z
        .string()
        .max(64)
        .regex(/^[a-z-]+( [a-z-]+)?$/)
        .optional(),
      owner: id.nullable(),
      bot: z.enum(BOT_LEVELS).nullable(),
      status: z.enum(SEAT_STATUSES),
      standIn: z.boolean(),
      wasRemoved: z.literal(true).optional(),
      continuedAs: id.optional(),
      isBerserk: z.literal(true).optional(),
      team: z.int().min(0).max(LIMITS.groupsPerClass).optional(),
    }),
  )
  .max(LIMITS.playersPerRoom)
  .refine(
    (list) => new Set(list.map(({ playerId }) => playerId)).size === list.length,
    phrase('A player has two seats.'),
  )

export const entrySchema: z.ZodType<Entry> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('config'), at, config, deckChosenBy: id.optional(), contentHash: hash }),
  z.object({
    kind: z.literal('start'),
    at,
    edition: z.literal(EDITION).optional(),
    version: z.int().optional(),
    contentHash: hash,
    seed: z.string().max(100),
    seedHash: hash,
    config,
    seats,
    material: z.unknown().optional(),
    isSlow: z.literal(true).optional(),
  }),
  z.object({ kind: z.literal(['pause', 'resume', 'setup']), at }),
  z.object({ kind: z.literal('timer'), at, isDropped: z.literal(true).optional() }),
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
export interface SavedGame {
  game: string
  version: number
  entries: Entry[]
}

/** A saved game whose entries are yet to be read, which for a long one is slow. */
export const unreadGameSchema = z.object({
  game: z.string().max(64),
  version: z.int(),
  entries: z.array(z.unknown()).max(
    LIMITS.savedGameEntries,
    phrase('A game can have at most {savedGameEntries} entries.', {
      savedGameEntries: LIMITS.savedGameEntries,
    }),
  ),
})
export type UnreadGame = z.infer<typeof unreadGameSchema>

export function readEntry(line: unknown, index: number): { ok: true; value: Entry } | Refusal {
  if (hasMoreValues(line, LIMITS.entryValues))
    return refusal(
      'too-large',
      phrase('Entry {number} has more than {entryValues} values.', {
        number: index + 1,
        entryValues: LIMITS.entryValues,
      }),
    )
  const entry = parse(entrySchema, line)
  return entry.ok
    ? entry
    : refusal(
        'malformed',
        phrase('Entry {number} cannot be read. {message}', { number: index + 1, message: entry.message }),
      )
}

export interface PlayedGame {
  game: string
  /** Drawn afresh for each game, so it also tells one game from every other. */
  seed: string
  config: object
  seats: readonly Seat[]
  state: unknown
  /** Game time. */
  time: number
  isLoaded: boolean
  contentHash?: string
}

export interface FinishedGame extends PlayedGame {
  version: number
  ending: Ending
  result: FinishedResult
}

/** Replays a saved game, finished or not. */
export function* replayingSaved(
  rules: GameRules,
  { version, entries }: SavedGame,
  onApplied?: ReplayOptions['onApplied'],
): Job<{ ok: true; session: Session } | Refusal> {
  const refused = checkVersion(rules, version)
  if (refused) return refused
  const misplaced = entries.findIndex(({ kind }, index) => (kind === 'start') !== (index === 0))
  const replayed = yield* replaying(rules, misplaced < 0 ? entries : entries.slice(0, misplaced), {
    onApplied,
  })
  if (!replayed.ok)
    return refusal(
      'malformed',
      phrase('Entry {number} cannot be played. {message}', {
        number: replayed.index + 1,
        message: replayed.message,
      }),
    )
  if (misplaced < 0 && entries.length > 0) return replayed
  return refusal(
    'malformed',
    phrase('Entry {number} cannot be played. A saved game begins with its start, and has only one.', {
      number: Math.max(0, misplaced) + 1,
    }),
  )
}

export function playedGame({ manifest }: GameRules, { config, time }: Session, play: Play): PlayedGame {
  const { seed, seats, state, isLoaded = false, contentHash } = play
  return {
    game: manifest.name,
    seed,
    config,
    seats,
    state,
    time,
    isLoaded,
    ...(contentHash && { contentHash }),
  }
}

export function finishedGame(rules: GameRules, session: Session): FinishedGame | null {
  const { play, config, time: now } = session
  if (!play?.result) return null
  const { seats, state, result } = play
  const ending =
    result.ending ?? (rules.validator.result(state, { config, seats, now }) ? 'rules' : 'abandoned')
  return { ...playedGame(rules, session, play), version: versionOf(rules.validator, play), ending, result }
}

/** Works out a game's result from its log alone. Its `entries` come back with only what the rules read of them. */
export function* replayingToEnd(
  rules: GameRules,
  sent: UnreadGame,
): Job<({ ok: true } & FinishedGame & SavedGame) | Refusal> {
  const read: Entry[] = []
  for (const [index, line] of sent.entries.entries()) {
    const entry = readEntry(line, index)
    if (!entry.ok) return entry
    read.push(entry.value)
    yield
  }
  const entries: Entry[] = []
  const replayed = yield* replayingSaved(rules, { ...sent, entries: read }, ({ entry, session }) => {
    if (entry.kind !== 'start') return void entries.push(entry)
    entries.push({
      ...entry,
      config: session.config,
      material: rules.validator.material?.parse(entry.material),
    })
  })
  if (!replayed.ok) return replayed
  const finished = finishedGame(rules, replayed.session)
  return finished
    ? { ok: true, ...finished, entries }
    : refusal('malformed', phrase('This game is not finished.'))
}

export function replayToEnd(rules: GameRules, saved: SavedGame): ({ ok: true } & FinishedGame) | Refusal {
  return atOnce(replayingToEnd(rules, saved))
}
