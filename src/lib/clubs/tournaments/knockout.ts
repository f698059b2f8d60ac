import { pastsOf, seated, sidesOf, type Field, type Game, type Pairing } from './field'

export const knockoutRounds = ({ entrants }: Field): number =>
  Math.ceil(Math.log2(entrants.filter(({ isLate }) => !isLate).length || 1))

/** Seeds from 0, in an order that keeps the best apart for longest. */
function bracket(rounds: number): number[] {
  return rounds === 0 ? [0] : bracket(rounds - 1).flatMap((seed) => [seed, 2 ** rounds - 1 - seed])
}

function tiesIn({ games }: Field, round: number): Map<number, Game[]> {
  const ties = new Map<number, Game[]>()
  for (const game of games)
    if (game.round === round) ties.set(game.board, [...(ties.get(game.board) ?? []), game])
  return ties
}

const needsReplay = (tie: readonly Game[]): boolean => tie.length === 1 && tie[0]?.score === 0.5

/** Who goes on from each board of a round that is decided. */
export function winnersOf(field: Field, round: number): Map<number, string> {
  const winners = new Map<number, string>()
  for (const [board, tie] of tiesIn(field, round)) {
    const last = tie.at(-1)
    if (!last || last.finishedAt === null || needsReplay(tie)) continue
    // A leader's correction can decide the first game after its replay.
    const decisive = tie.find(({ score }) => score === 1 || score === 0)
    const higher = field.entrants.find(({ playerId }) => sidesOf(last).includes(playerId))
    const winner = decisive ? sidesOf(decisive)[decisive.score === 1 ? 0 : 1] : higher?.playerId
    if (winner) winners.set(board, winner)
  }
  return winners
}

/** A draw is played once more, with sides swapped. */
export function replaysDue(field: Field, round: number): Pairing[] {
  return [...tiesIn(field, round)].flatMap(([board, tie]) =>
    needsReplay(tie) && tie[0]?.secondId
      ? [{ round, board, firstId: tie[0].secondId, secondId: tie[0].firstId }]
      : [],
  )
}

export function knockoutRound(field: Field, round: number): Pairing[] {
  const pasts = pastsOf(field)
  const winners = winnersOf(field, round - 1)
  const places = bracket(knockoutRounds(field) - round + 1).map((seed, place) =>
    round === 1 ? pasts[seed] : pasts.find(({ playerId }) => playerId === winners.get(place)),
  )
  return Array.from({ length: places.length >> 1 }).flatMap((_, board) => {
    const [a, b] = places
      .slice(2 * board, 2 * board + 2)
      .filter((past) => past && past.status !== 'withdrawn')
    return (a && b ? seated([[a, b]], round) : seated([], round, a)).map((pairing) => ({ ...pairing, board }))
  })
}

export function knockedOut(field: Field): Set<string> {
  const winners = Array.from({ length: knockoutRounds(field) }, (_, at) => winnersOf(field, at + 1))
  return new Set(
    field.games.flatMap((game) =>
      sidesOf(game).filter((playerId) => (winners[game.round - 1]?.get(game.board) ?? playerId) !== playerId),
    ),
  )
}
