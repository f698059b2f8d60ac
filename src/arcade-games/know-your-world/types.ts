export interface Tally {
  points: number
  finds: number
  misses: number
  /** Those that were asked for. */
  hints: number
}

export interface Miss {
  playerId: string
  region: string
  /** In game time. */
  at: number
}

export interface Prompt {
  /** Counts from 1. */
  number: number
  region: string
  /** How many hints have been given: to the table, or in a race to each device. */
  hints: Record<string, number>
  /** The direction, in degrees, in which the last hint's circle is off centre. */
  circleBearing: number
  /** The players whose devices want to give up. */
  votes: string[]
  /** Each player's latest, oldest first. */
  misses: Miss[]
}

/** `found` and `revealed` are the pauses after a prompt. */
export type Stage = 'study' | 'asking' | 'found' | 'revealed' | 'over'

export interface State {
  stage: Stage
  studyEndsAt: number
  endedAt: number | null
  queue: string[]
  dealt: number
  /** Null during study. */
  prompt: Prompt | null
  /** Whose turn it is, when playing in turns. */
  current: string
  /** The finder of each region. */
  found: Record<string, string>
  givenUp: string[]
  /** Given up for good. */
  missed: string[]
  /** Regions that took more than one guess, or were given up. */
  toRevise: string[]
  tallies: Record<string, Tally>
}

export interface PromptView extends Pick<Prompt, 'number' | 'region' | 'votes' | 'misses'> {
  hints: string[]
  circleBearing: number | null
}

export interface View extends Omit<State, 'queue' | 'prompt'> {
  prompt: PromptView | null
}
