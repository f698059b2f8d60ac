import { phrase } from '@/lib/language/phrase'
import { refusal, type Refusal } from '../protocol/refusal'
import type { GameRules } from './manifest'
import type { Seat } from './seat'

export function checkSeatCount({ manifest }: GameRules, seats: readonly Seat[]): Refusal | undefined {
  const { displayName, minPlayers, maxPlayers, playerCounts } = manifest
  if (playerCounts && !playerCounts.includes(seats.length))
    return refusal(
      'wrong-player-count',
      phrase('{game} needs {playerCounts} players.', {
        game: displayName,
        playerCounts: playerCounts.join(' or '),
      }),
    )
  if (seats.length >= minPlayers && seats.length <= maxPlayers) return undefined
  const bound =
    seats.length < minPlayers
      ? phrase('needs at least {minPlayers}', { minPlayers })
      : phrase('takes at most {maxPlayers}', { maxPlayers })
  return refusal(
    'wrong-player-count',
    `${displayName} ${bound} ${bound.endsWith(' 1') ? 'player' : 'players'}.`,
  )
}
