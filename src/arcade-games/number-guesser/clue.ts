import type { Config } from './config'

/** Hottest first, each with the most that a guess may be out by, as a percentage of the range. */
const REACH = [
  ['correct', 0],
  ['very-hot', 5],
  ['hot', 10],
  ['warm', 20],
  ['cool', 30],
  ['cold', 50],
] as const

export type Heat = (typeof REACH)[number][0] | 'very-cold'

export type Range = Pick<Config, 'minNumber' | 'maxNumber'>

export interface Clue {
  value: number
  heat: Heat
  /** Where the secret lies from the guess. Null for a hit, or without direction hints. */
  direction: 'higher' | 'lower' | null
}

export function clueFor(
  value: number,
  secret: number,
  { minNumber, maxNumber, directionHints }: Range & Pick<Config, 'directionHints'>,
): Clue {
  const size = maxNumber - minNumber + 1
  const distance = Math.abs(value - secret)
  const heat = REACH.find(([, share]) => distance <= Math.ceil((size * share) / 100))?.[0] ?? 'very-cold'
  const way = secret > value ? 'higher' : 'lower'
  return { value, heat, direction: directionHints && distance > 0 ? way : null }
}

/** The stretch of the range that "higher" and "lower" have left open. */
export function openStretch(
  clues: readonly Clue[],
  { minNumber, maxNumber }: Range,
): { low: number; high: number } {
  const said = (way: Clue['direction']): number[] =>
    clues.filter(({ direction }) => direction === way).map(({ value }) => value)
  return {
    low: Math.max(minNumber - 1, ...said('higher')) + 1,
    high: Math.min(maxNumber + 1, ...said('lower')) - 1,
  }
}
