import type { z } from 'abacade/sdk/rules'
import type { config, material } from './config'

export type Config = z.output<typeof config>

export type Target = 5 | 10

export type Pairs = NonNullable<z.output<typeof material>>
export type Side = Pairs[number][0]

export type Face =
  | { kind: 'abacus' | 'numeral' | 'picture'; value: number }
  | { kind: 'complement'; value: number; target: Target }
  /** `value` is the same on a question and its answer. */
  | ({ kind: 'question' | 'answer'; value: number } & Side)

/** A card is known by its position alone: an id that followed the deal would give its partner away. */
export interface Card {
  /** Null while it lies face down. */
  face: Face | null
  matchedBy: string | null
}

/** What players and spectators all see. */
export interface View {
  cards: Card[]
  /** The positions turned in this try. A found pair stays here until the next flip. */
  flipped: number[]
  /** Pairs found in a row by the player whose turn it is. */
  streak: number
  /** The game time at which the turn passes; null while no timer runs. */
  deadline: number | null
}

export interface Tally {
  tries: number
  bestStreak: number
}

export interface State {
  /** The secret: every card's face, by position. */
  deck: Face[]
  table: View
  current: string
  turnNumber: number
  /** Turns that ran out since anybody last flipped a card. */
  idleTurns: number
  tallies: Record<string, Tally>
}
