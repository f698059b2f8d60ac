import { refusal, type Refusal } from '../protocol/refusal'
import type { GameRules } from './manifest'
import type { Seat } from './seat'

export function checkSeatCount({ manifest }: GameRules, seats: readonly Seat[]): Refusal | undefined {
  const { displayName, minPlayers, maxPlayers, playerCounts } = manifest
  if (playerCounts && !playerCounts.includes(seats.length))
    return refusal('wrong-player-count', `${displayName} needs ${playerCounts.join(' or ')} players.`)
  if (seats.length >= minPlayers && seats.length <= maxPlayers) return undefined
  const bound = seats.length < minPlayers ? `needs at least ${minPlayers}` : `takes at most ${maxPlayers}`
  return refusal(
    'wrong-player-count',
    `${displayName} ${bound} ${bound.endsWith(' 1') ? 'player' : 'players'}.`,
  )
}
