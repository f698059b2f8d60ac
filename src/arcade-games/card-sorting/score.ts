import { ascending, valuesInRow } from './row'
import type { State } from './types'

export interface Marks {
  /** The most cards that rise from left to right, neighbours or not. */
  inOrder: number
  inPlace: number
  risingPairs: number
  allPairs: number
  score: number
}

function longestRise(values: number[]): number {
  const endingAt: number[] = []
  for (const value of values) {
    const lower = endingAt.filter((_, index) => (values[index] ?? value) < value)
    endingAt.push(1 + Math.max(0, ...lower))
  }
  return Math.max(0, ...endingAt)
}

export function marksOf(state: State): Marks {
  const row = valuesInRow(state)
  const placed = row.filter((value) => value !== null)
  const count = row.length
  const inOrder = longestRise(placed)
  const inPlace = ascending(state.values).filter((value, slot) => row[slot] === value).length
  const risingPairs = placed.flatMap((value, index) =>
    placed.slice(index).filter((later) => later > value),
  ).length
  const allPairs = (count * (count - 1)) / 2
  // One division of whole numbers, so that a half is exactly a half.
  const points = ((50 * inOrder + 30 * inPlace) * allPairs + 20 * risingPairs * count) / (count * allPairs)
  return { inOrder, inPlace, risingPairs, allPairs, score: Math.round(points) }
}
