import type { Job } from '@/lib/slices'
import { isActive, pastsOf, seated, type Field, type Pairing, type Past } from './field'
import { pairUp } from './pair-up'

/** Berger's tables: all but one go round a circle. The first of each pair moves first. */
function circle(players: readonly Past[], round: number): [Past | undefined, Past | undefined][] {
  const turning = players.length - 1 + (players.length % 2)
  if (round > turning) return []
  const middle = ((round - 1) * ((turning + 1) / 2)) % turning
  return Array.from({ length: (turning + 1) / 2 }, (_, step) => {
    const [ahead, behind] = [(middle + step) % turning, (middle - step + turning) % turning]
    if (step > 0) return [players[ahead], players[behind]]
    return round % 2 === 1 ? [players[middle], players[turning]] : [players[turning], players[middle]]
  })
}

/** Games that a latecomer or a rest has put out of the plan are made up when both are free, or in rounds at the end. */
export function* roundRobinRound(field: Field, round: number): Job<Pairing[]> {
  const pasts = pastsOf(field)
  const planned = circle(
    pasts.filter(({ isLate }) => !isLate),
    round,
  ).flatMap(([a, b]) => (a && b && isActive(a) && isActive(b) && !a.met.has(b.playerId) ? [{ a, b }] : []))
  const free = pasts.filter((past) => isActive(past) && !planned.some(({ a, b }) => a === past || b === past))
  const { pairs, spare } = yield* pairUp(free, {
    ofMeeting: (a, b) => (a.met.has(b.playerId) ? null : a.met.size + b.met.size),
    ofSparing: ({ met }) => pasts.length - met.size,
  })
  if (planned.length + pairs.length === 0) return []
  return [
    ...planned.map(({ a, b }) => ({ firstId: a.playerId, secondId: b.playerId })),
    ...seated(pairs, round, spare),
  ].map((sides, board) => ({ ...sides, round, board }))
}

/** Whether any two who have not withdrawn have yet to meet. */
export function hasGamesLeft(field: Field): boolean {
  const staying = pastsOf(field).filter(({ status }) => status !== 'withdrawn')
  return staying.some((a) => staying.some((b) => a !== b && !a.met.has(b.playerId)))
}
