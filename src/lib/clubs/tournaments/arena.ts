import type { Job } from '@/lib/slices'
import { isActive, opponentIn, pastsOf, seated, type Field, type Pairing, type Past } from './field'
import { pairUp } from './pair-up'
import { standingsOf } from './standings'

/** Two who have just met wait this long for somebody else to finish. */
const PATIENCE_MS = 30_000

export interface ArenaMoment {
  now: number
  restMs: number
  /** Those who are in a game, of this tournament or not. */
  busy: ReadonlySet<string>
}

/** Whoever is free meets somebody near in rank. Each batch of pairings counts as a round. */
export function* arenaPairings(
  field: Field,
  round: number,
  { now, restMs, busy }: ArenaMoment,
): Job<Pairing[]> {
  const ranks = new Map(standingsOf('arena', field).map(({ playerId }, rank) => [playerId, rank]))
  const rankOf = ({ playerId }: Past): number => ranks.get(playerId) ?? 0
  const waited = ({ games }: Past): number => {
    const last = games.at(-1)
    return last ? now - (last.finishedAt ?? Infinity) - restMs : PATIENCE_MS
  }
  const wasLast = (a: Past, b: Past): boolean =>
    a.games.slice(-1).some((game) => opponentIn(game, a.playerId) === b.playerId)
  const active = pastsOf(field).filter(isActive)
  const free = active
    .filter((past) => waited(past) >= 0 && !busy.has(past.playerId))
    .sort((a, b) => rankOf(a) - rankOf(b))
  const mayRepeat = (a: Past, b: Past): boolean =>
    active.length === 2 || (free.length === 2 && Math.min(waited(a), waited(b)) >= PATIENCE_MS)
  const { pairs } = yield* pairUp(free, {
    ofMeeting: (a, b) =>
      (wasLast(a, b) || wasLast(b, a)) && !mayRepeat(a, b) ? null : Math.abs(rankOf(a) - rankOf(b)),
    ofSparing: (past) => Math.round(Math.min(waited(past), 10 * PATIENCE_MS) / 100),
  })
  return seated(pairs, round)
}
