import type { Job } from '@/lib/slices'
import { isActive, pastsOf, scoreIn, seated, type Field, type Pairing, type Past } from './field'
import { pairUp } from './pair-up'

interface Ranked extends Past {
  halfPoints: number
  rank: number
}

const SCORE_COST = 10_000
/** Of two who are both due the same side: by one game, and by more, which is worse than a point between them. */
const SIDE_COSTS = [0, 200, 5 * SCORE_COST]

function ofMeeting(a: Ranked, b: Ranked): number | null {
  if (a.met.has(b.playerId)) return null
  const clash = a.firsts * b.firsts > 0 ? Math.min(Math.abs(a.firsts), Math.abs(b.firsts), 2) : 0
  return (
    SCORE_COST * (a.halfPoints - b.halfPoints) ** 2 + (SIDE_COSTS[clash] ?? 0) + Math.abs(a.rank - b.rank)
  )
}

function topAgainstBottom(players: readonly Past[]): Pairing[] {
  const half = players.length >> 1
  const pairs = players.slice(half, 2 * half).flatMap((lower, at) => {
    const upper = players[at]
    return upper ? [[upper, lower] as const] : []
  })
  return seated(pairs, 1, players[2 * half])
}

/** Nobody meets twice and nobody has two byes. Whoever cannot be paired for that sits the round out. */
export function* swissRound(field: Field, round: number): Job<Pairing[]> {
  const players = pastsOf(field).filter(isActive)
  if (field.games.length === 0) return topAgainstBottom(players)
  const ranked = players
    .map((past) => ({
      ...past,
      halfPoints: past.games.reduce((sum, game) => sum + 2 * scoreIn(game, past.playerId), 0),
    }))
    .sort((a, b) => b.halfPoints - a.halfPoints)
    .map((player, rank): Ranked => ({ ...player, rank }))
  const { pairs, spare } = yield* pairUp(ranked, {
    ofMeeting,
    // A latecomer came to play, and has done nothing for a free point.
    ofSparing: ({ met, halfPoints, rank, games }) =>
      met.has(null)
        ? null
        : SCORE_COST * (games.length === 0 ? 3 : halfPoints + 1) ** 2 + ranked.length - rank,
  })
  return pairs.length > 0 ? seated(pairs, round, spare) : []
}
