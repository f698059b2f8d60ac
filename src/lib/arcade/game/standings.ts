import { hasGone, type GameResult, type PlayerResult } from './result'
import { seatOf, type Seat } from './seat'

const PODIUM = 3
const MOST_NAMED = 3

export const isWinner = ({ outcome }: PlayerResult): boolean => outcome === 'won' || outcome === 'drawn'

/** The rows that may be shown to a whole class: the top few, and never whoever came last. */
export function podium({ players: all, cooperative, discreet }: GameResult): PlayerResult[] {
  if (discreet) return []
  const players = all.filter((row) => !hasGone(row))
  const lastRank = Math.max(...players.map(({ rank }) => rank))
  if (cooperative || lastRank === 1) return players
  return players.filter(({ rank }) => rank <= PODIUM && rank < lastRank)
}

export function headlineOf(result: GameResult, seats: readonly Seat[]): string {
  if (result.headline) return result.headline
  const names = result.players.filter(isWinner).map(({ playerId }) => seatOf(seats, playerId)?.name ?? '')
  if (result.ending === 'agreement') return 'You agreed a draw'
  if (result.ending === 'time') return names.length === 1 ? `${names[0]} wins on time!` : 'Time is up!'
  if (result.ending === 'resignation' && names.length === 1) return `${names[0]} wins by resignation!`
  if (names.length === 0) return 'Good game!'
  if (result.cooperative && result.players.length > 1) return 'You did it together!'
  if (result.players.length === 1) return `Well done, ${names[0]}!`
  if (names.length === 1) return `${names[0]} wins!`
  const who =
    names.length > MOST_NAMED ? `${names.length} players` : new Intl.ListFormat('en-GB').format(names)
  return result.players.some(({ outcome }) => outcome === 'drawn')
    ? `${who} share the win!`
    : `${who} win together!`
}
