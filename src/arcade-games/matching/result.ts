import {
  percentage,
  phrase,
  rankPlayers,
  shareOutcome,
  starsFor,
  type GameResult,
  type ReadContext,
  type Score,
} from 'abacade/sdk/rules'
import { pairsFound } from './table'
import type { Config, State } from './types'

/** Pairs for each try. Lenient on purpose: a perfect memory still needs about three tries for every two pairs. */
const STAR_RATES = [0, 1 / 3, 1 / 2]

export function result({ table, tallies }: State, { seats }: ReadContext<Config>): GameResult | null {
  if (table.cards.some(({ matchedBy }) => matchedBy === null)) return null
  const isSolo = seats.length === 1
  const scores = Object.entries(tallies).map(([playerId, { tries, bestStreak }]): Score => {
    const pairs = pairsFound(table, playerId)
    return {
      playerId,
      score: pairs,
      accuracy: percentage(pairs, tries),
      stats: [
        { label: phrase('Tries'), value: tries },
        { label: phrase('Best streak'), value: bestStreak },
      ],
      ...(isSolo && { stars: starsFor(pairs / tries, STAR_RATES) }),
    }
  })
  return { scoreLabel: phrase('pairs'), players: isSolo ? shareOutcome(scores, 'won') : rankPlayers(scores) }
}
