import { phrase, t } from 'abacade/sdk'
import type { Heat } from '../clue'

/** Coldest first, as on the thermometer. */
export const HEATS = {
  'very-cold': { word: phrase('Very cold'), picture: 'penguin', tint: 'purple', sound: 'wrong' },
  cold: { word: phrase('Cold'), picture: 'snowflake', tint: 'blue', sound: 'wrong' },
  cool: { word: phrase('Cool'), picture: 'wind-face', tint: 'teal', sound: 'flip' },
  warm: { word: phrase('Warm'), picture: 'sun', tint: 'gold', sound: 'flip' },
  hot: { word: phrase('Hot'), picture: 'fire', tint: 'orange', sound: 'right' },
  'very-hot': { word: phrase('Very hot'), picture: 'volcano', tint: 'red', sound: 'right' },
  correct: { word: phrase('Correct'), picture: 'bullseye', tint: 'green', sound: 'streak' },
} as const satisfies Record<Heat, object>

export const DIRECTIONS = { higher: 'up-arrow', lower: 'down-arrow' } as const

export function inGuesses(count: number): string {
  return t('{count, plural, one {# guess} other {# guesses}}', { count })
}
