import type { Clue } from './clue'

export interface Guess extends Clue {
  playerId: string
}

export interface FinishedRound {
  chooser: string
  secret: number
  /** Null if nobody was there to go on guessing. */
  finder: string | null
  guesses: number
  /** Who got a point as it ended. */
  scorers: string[]
}

export interface State {
  phase: 'choosing' | 'guessing' | 'roundOver'
  chooser: string
  guesser: string
  /** In a view, null unless it is this viewer's to know. */
  secret: number | null
  guesses: Guess[]
  rounds: FinishedRound[]
  /** With two players, which round of their pair this is. */
  half: 'first' | 'second' | null
  /** When the next round starts by itself. */
  deadline: number | null
}
