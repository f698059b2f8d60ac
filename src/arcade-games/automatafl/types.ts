import type { Square } from 'abacade/sdk/grid'

export type Kind = 'attractor' | 'repulsor'

export interface Position {
  /** For each square, its piece's own number: above 0 for an attractor, below for a repulsor, and 0 for none. */
  cells: number[]
  automaton: Square
}

export interface Move {
  from: Square
  to: Square
}

/** A player's move. One who passed has none. */
export interface Order {
  playerId: string
  move: Move | null
}

export type Fate = 'moved' | 'blocked' | 'no piece' | 'cancelled'

export interface Round {
  /** Passes are left out. */
  played: { playerId: string; move: Move; fate: Fate }[]
  /** Where the automaton ended. */
  automaton: Square
}

export interface State {
  position: Position
  /** The position at the start of the last round, from which that round is shown and explained. */
  before: Position | null
  rounds: Round[]
  /** Counts from 1 in each round, and goes up with every conflict. */
  entry: number
  /** The only secret. */
  entered: Order[]
  locked: Order[]
  /** The moves that the latest conflict cost. */
  lost: Order[]
  marks: Square[]
  deadline: number | null
  /** For those who are away, the rounds running that they have missed, counted from 1. */
  missed: { playerId: string; round: number }[]
  winner: string | null
}

/** `entered` has only what the viewer may know; `ready` names everybody who has entered. */
export type View = State & { ready: string[] }
