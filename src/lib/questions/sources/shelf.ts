import type { Random } from '@/lib/arcade/game/random'
import type { Deck } from '@/lib/decks/deck'
import type { NewQuestion, Question } from '../question'

/** What is known of one who will answer. */
export interface Pupil {
  age: number | null
  /** By topic: where they stand among its levels, from 1 and with fractions. */
  positions: Record<string, number>
  /** What is waiting for review, the longest first. */
  due: Question[]
}

/** All that a source draws on. The server fetches only what the source needs. */
export interface Shelf {
  random: Random
  /** By id. */
  decks?: Record<string, Deck>
  /** One for each person who plays. */
  pupils?: Pupil[]
  /** By result id: what was missed in a game, by the most first. */
  missed?: Record<string, Question[]>
}

export interface Asking {
  /** The most that are wanted. A source that has an end may give fewer. */
  count: number
  /** For what can be answered either way, such as a sum or a two-sided card. */
  answerBy?: 'choose' | 'type'
  /** Otherwise a deck's questions come as they were written. */
  shuffles?: boolean
  /** Leaves out the questions that a game cannot use. */
  suits?(question: NewQuestion): boolean
}

export interface Drawn {
  title: string
  questions: NewQuestion[]
}
