import { phrase } from '@/lib/language/phrase'
import { listed } from '@/lib/listed'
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
  if (result.ending === 'agreement') return phrase('You agreed a draw')
  if (result.ending === 'time')
    return names.length === 1 ? phrase('{name} wins on time!', { name: names[0] }) : phrase('Time is up!')
  if (result.ending === 'resignation' && names.length === 1)
    return phrase('{name} wins by resignation!', { name: names[0] })
  if (names.length === 0) return phrase('Good game!')
  if (result.cooperative && result.players.length > 1) return phrase('You did it together!')
  if (result.players.length === 1) return phrase('Well done, {name}!', { name: names[0] })
  if (names.length === 1) return phrase('{name} wins!', { name: names[0] })
  const isShared = result.players.some(({ outcome }) => outcome === 'drawn')
  const count = names.length
  if (count > MOST_NAMED)
    return isShared
      ? phrase('{count, plural, other {# players}} share the win!', { count })
      : phrase('{count, plural, other {# players}} win together!', { count })
  return isShared
    ? phrase('{names} share the win!', { names: listed(names) })
    : phrase('{names} win together!', { names: listed(names) })
}
