import { Random } from '@/lib/arcade/game/random'
import type { Entrant, Game } from '@/lib/clubs/tournaments/field'
import { swissRound } from '@/lib/clubs/tournaments/swiss'
import { atOnce } from '@/lib/slices'

const ROUNDS = 9
const RUNS = 15
const SIZES = [20, 200]
const TARGET = 150

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN

/** The mean over a tournament's rounds, less the first, which needs no matching. */
function msPerRound(size: number, random: Random): number {
  const entrants = Array.from({ length: size }, (_, at): Entrant => ({
    playerId: `p${at}`,
    status: 'active',
    isLate: false,
  }))
  const games: Game[] = []
  let spent = 0
  for (let round = 1; round <= ROUNDS; round++) {
    const began = performance.now()
    const pairings = atOnce(swissRound({ entrants, games }, round))
    if (round > 1) spent += performance.now() - began
    if (2 * pairings.length !== size) throw new Error(`Round ${round} of ${size} left somebody out.`)
    games.push(
      ...pairings.map((pairing) => ({
        ...pairing,
        score: random.pick([0, 0, 0.5, 1, 1]),
        finishedAt: 0,
        daring: [],
      })),
    )
  }
  return spent / (ROUNDS - 1)
}

/** Both sizes have their turn in each run, so that the medians leave out the runs in which code is compiled. */
export function pairingCost(): object[] {
  const random = new Random('bench')
  const runs = Array.from({ length: RUNS }, () => SIZES.map((size) => msPerRound(size, random)))
  const [small = NaN, large = NaN] = SIZES.map((_, at) => median(runs.map((run) => run[at] ?? NaN)))
  const ratio = large / small
  const [msFor20, msFor200] = [small, large].map((ms) => Number(ms.toFixed(2)))
  return [{ msFor20, msFor200, ratio: Math.round(ratio), isMet: ratio <= TARGET }]
}
