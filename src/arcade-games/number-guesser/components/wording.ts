import { counted } from 'abacade/sdk/rules'
import type { Heat } from '../clue'

/** Coldest first, as on the thermometer. */
export const HEATS = {
  'very-cold': { word: 'Very cold', picture: 'penguin', tint: 'purple', sound: 'wrong' },
  cold: { word: 'Cold', picture: 'snowflake', tint: 'blue', sound: 'wrong' },
  cool: { word: 'Cool', picture: 'wind-face', tint: 'teal', sound: 'flip' },
  warm: { word: 'Warm', picture: 'sun', tint: 'gold', sound: 'flip' },
  hot: { word: 'Hot', picture: 'fire', tint: 'orange', sound: 'right' },
  'very-hot': { word: 'Very hot', picture: 'volcano', tint: 'red', sound: 'right' },
  correct: { word: 'Correct', picture: 'bullseye', tint: 'green', sound: 'streak' },
} as const satisfies Record<Heat, object>

export const DIRECTIONS = { higher: 'up-arrow', lower: 'down-arrow' } as const

export function inGuesses(count: number): string {
  return counted(count, 'guess', 'guesses')
}
