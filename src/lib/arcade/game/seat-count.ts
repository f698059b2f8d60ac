import { phrase } from '@/lib/language/phrase'
import { refusal, type Refusal } from '../protocol/refusal'
import type { GameRules } from './manifest'
import type { Seat } from './seat'

export function checkSeatCount({ manifest }: GameRules, seats: readonly Seat[]): Refusal | undefined {
  const { displayName, minPlayers, maxPlayers, playerCounts } = manifest
  if (playerCounts && !playerCounts.includes(seats.length))
    return refusal(
      'wrong-player-count',
      phrase('{game} needs {countList} players.', {
        game: displayName,
        countList: playerCounts.join(' or '),
      }),
    )
  if (seats.length >= minPlayers && seats.length <= maxPlayers) return undefined
  return refusal(
    'wrong-player-count',
    seats.length < minPlayers
      ? phrase('{game} needs at least {count, plural, one {# player} other {# players}}.', {
          game: displayName,
          count: minPlayers,
        })
      : phrase('{game} takes at most {count, plural, one {# player} other {# players}}.', {
          game: displayName,
          count: maxPlayers,
        }),
  )
}
