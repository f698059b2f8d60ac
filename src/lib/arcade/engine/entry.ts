import type { Seat } from '../game/seat'
import type { OfferKind } from './turns'

/**
 * The engine's own rules have editions, so that they can be put right and every log still replays as it was played.
 * A start entry without one is of the first.
 */
export const EDITION = 2

export type Action =
  /** `deckChosenBy` is the sender, if these settings name another deck. */
  | { kind: 'config'; config: object; deckChosenBy?: string; isForAge?: true; contentHash?: string }
  /** Holds all that a game depends on, so the entries from here to its end replay by themselves. */
  | {
      kind: 'start'
      edition?: typeof EDITION
      /** Of the game's rules. */
      version?: number
      /** Of the package that holds those rules. */
      contentHash?: string
      seed: string
      /** Shown to everybody from the start, so that the deal cannot be changed unseen. */
      seedHash?: string
      config: object
      seats: readonly Seat[]
      material?: unknown
      /** A player has extra time. It does not say who. */
      isSlow?: true
      /** The entries of a saved game, which this one carries on. */
      earlier?: readonly Entry[]
    }
  /** Where a saved game was carried on, in a file. */
  | { kind: 'load'; seed: string; seats: readonly Seat[] }
  | { kind: 'pause' }
  | { kind: 'resume' }
  | { kind: 'setup' }
  /** The host's moves have no player. */
  | { kind: 'move'; type: string; playerId: string | null; data: unknown; byBot?: true }
  /** Fires the earliest pending timer. One that a package failed at `isDropped`, since more time might not fail. */
  | { kind: 'timer'; isDropped?: true }
  /** The seats that changed or joined. */
  | { kind: 'seats'; seats: readonly Seat[] }
  | { kind: 'resign' | 'skip' | 'stand-in'; playerId: string }
  | { kind: 'offer'; offer: OfferKind; playerId: string }
  | { kind: 'reply'; accepts: boolean; playerId: string }
  /** Takes the game back by `steps` entries. */
  | { kind: 'undo'; steps: number }

/** One line of a session's log, with the game time at which it happened. Its position is the revision. */
export type Entry = Action & { at: number }
