import type { GameRules } from '../game/manifest'
import type { Entry } from './entry'
import type { Session } from './session'

/**
 * Whether the latest entries were only some of a crowd answering: others are still at it, and nobody but those who
 * answered has been given anything new to do.
 */
export function isPartOfBurst(
  { validator }: GameRules,
  { play, revision }: Session,
  latest: readonly Entry[],
): boolean {
  if (!validator.isForCrowds || !play?.awaited.length) return false
  const movers = new Set(latest.map((entry) => (entry.kind === 'move' ? entry.playerId : null)))
  const before = revision - latest.length
  return (
    !movers.has(null) && play.awaited.every(({ playerId, since }) => since <= before || movers.has(playerId))
  )
}
