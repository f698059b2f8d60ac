import { phrase } from '@/lib/language/phrase'
import { mulberry32, newSeed, shuffled } from '@/lib/print/mulberry32'

/** The cards in the order of printing. A seed that had to be drawn is told, so that the order can be had again. */
export function inOrder<Card>(
  cards: readonly Card[],
  { shuffle, seed }: { shuffle: boolean; seed?: number | null },
): { cards: readonly Card[]; notes: string[] } {
  if (!shuffle) return { cards, notes: [] }
  const used = seed ?? newSeed()
  return {
    cards: shuffled(cards, mulberry32(used)),
    notes: used === seed ? [] : [phrase('Shuffled with seed {used}.', { used })],
  }
}
