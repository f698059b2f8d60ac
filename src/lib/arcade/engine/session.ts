import type { EDITION } from './entry'
import type { FinishedResult } from '../game/result'
import { isPresent, type Seat } from '../game/seat'
import type { Timer } from '../game/timers'
import type { Awaited, Turns } from './turns'
import type { GameValidator } from '../game/validator'
import type { GameRules } from '../game/manifest'

export type Phase = 'setup' | 'playing' | 'results'

/** One game, from its deal to its result. All of it is secret until a view picks from it. */
export interface Play {
  edition?: typeof EDITION
  version?: number
  contentHash?: string
  seed: string
  seedHash?: string
  /** The revision of the entry that started it. */
  startedAt: number
  seats: readonly Seat[]
  state: unknown
  timers: readonly Timer[]
  awaited: readonly Awaited[]
  /** The game time at which each player who is away went. */
  awaySince: Readonly<Record<string, number>>
  paused: boolean
  /** The revision before the last move that a person made. */
  undoTo: number | null
  /** The revision before the last move that only a host can make. */
  hostUndoTo?: number
  undos?: number
  /** A player's move was taken back, so somebody has had a second try. */
  isRetried?: true
  /** The players who have not played the whole game themselves. */
  partly?: Readonly<Record<string, 'late' | 'stood-in'>>
  /** How fast game time runs, where that is not as fast as real time. */
  rate?: number
  /** In a game that has `turnSettings`. */
  turns?: Turns
  /** It carries on from a file, which anybody can have written or played before, so it is in nobody's records. */
  isLoaded?: true
  result: FinishedResult | null
}

export interface Session {
  revision: number
  /** The game time of the last entry. */
  time: number
  phase: Phase
  config: object
  /** Who picked the deck that the settings name, and so lent it to the room. */
  deckChosenBy?: string
  /** Somebody has changed the settings, so they no longer follow the players' age. */
  isChosen?: true
  /** Rematches in a row, each of which starts one seat later. */
  rematches: number
  /** In setup, this is the paused game that can be resumed. */
  play: Play | null
}

/** Where an entry stands: its game, its settings, and its place in the log and in time. */
export interface Moment {
  rules: GameRules
  config: object
  revision: number
  now: number
}

export function createSession(validator: GameValidator, remembered?: unknown): Session {
  const config = validator.config.safeParse(remembered).data ?? validator.defaultConfig
  return { revision: 0, time: 0, phase: 'setup', config, rematches: 0, play: null }
}

/** The clock also waits while every person in the game is away, so that they lose nothing by it. */
export function isClockRunning({ phase, play }: Session): boolean {
  if (phase !== 'playing' || !play || play.paused) return false
  return play.seats.some((seat) => !seat.bot && isPresent(seat)) || play.seats.every((seat) => seat.bot)
}

export function awaitedOf(play: Play, playerId: string | null | undefined): Awaited | undefined {
  return play.awaited.find((awaited) => awaited.playerId === playerId)
}
