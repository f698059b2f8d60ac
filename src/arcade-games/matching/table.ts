import type { View } from './types'

/** Whether two cards are turned that are not a found pair, so that no third may be. */
export function isTryFull({ cards, flipped }: View): boolean {
  return flipped.length === 2 && flipped.some((index) => cards[index]?.matchedBy === null)
}

/** Adds a position to this try, or begins the next try with it. */
export function noteFlip(table: View, index: number): void {
  table.flipped = table.flipped.length === 1 ? [...table.flipped, index] : [index]
}

/** The pairs that one player has found, or without a player, that all have. */
export function pairsFound({ cards }: View, playerId?: string): number {
  const found = cards.filter(({ matchedBy }) => (playerId ? matchedBy === playerId : matchedBy !== null))
  return found.length / 2
}

/** How this try stands. It is `turning` from a second flip until the server has told both faces. */
export type TryStage = 'first' | 'second' | 'turning' | 'match' | 'miss'

export function stageOf(view: View): TryStage {
  const { cards, flipped } = view
  if (flipped.length < 2) return flipped.length === 0 ? 'first' : 'second'
  if (!isTryFull(view)) return 'match'
  return flipped.every((index) => cards[index]?.face) ? 'miss' : 'turning'
}
