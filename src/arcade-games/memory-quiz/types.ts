import type { HELP } from './config'

export interface Judged {
  value: number
  verdict: 'found' | 'repeat' | 'wrong'
}

/** The players at one device, or one bot. */
export interface Side {
  /** Its first player's id. */
  id: string
  playerIds: string[]
  help: keyof typeof HELP
  /** `ready` has seen a relaxed card for long enough; `held` waits out a rival's head start. */
  status: 'playing' | 'ready' | 'held' | 'done'
  /** It is only `done` so that the others need not wait, and guesses on when it is back. */
  wasAway?: true
  /** The game time at which it may begin to guess. */
  opensAt: number | null
  wrong: number[]
  guesses: number
  last: Judged | null
}

export interface State {
  phase: 'display' | 'input' | 'over'
  cards: { value: number; foundBy: string | null }[]
  /** The card that the display has reached, and -1 in the countdown. */
  position: number
  isFaceUp: boolean
  /** When the countdown ends, or when the input closes for want of a guess. */
  deadline: number | null
  /** Several sides are playing against each other. */
  isRace: boolean
  sides: Side[]
}

export interface SideView extends Omit<Side, 'guesses'> {
  lives: number
  finds: number
  wrongCount: number
  score: number
  /** Null where `wrong` and `last` are withheld too: from its rivals and from spectators of a race. */
  guesses: number | null
}

export interface View extends Pick<State, 'phase' | 'position' | 'deadline' | 'isRace'> {
  showing: number | null
  cards: { value: number | null; foundBy: string | null }[]
  sides: SideView[]
}
