import { Random } from '@/lib/arcade/game/random'
import type { RoundsView } from '@/lib/arcade/rounds/view'

/** The positions of the choices as one screen lays them out, so that a neighbour's corner is no help. */
export function choiceOrder(
  { question, at, shufflesEachScreen }: RoundsView,
  playerId: string | undefined,
): number[] {
  const positions = question.choices.map((_, index) => index)
  if (!shufflesEachScreen || question.keepsOrder || !playerId) return positions
  return new Random(`${playerId}:${at}`).shuffle(positions)
}
