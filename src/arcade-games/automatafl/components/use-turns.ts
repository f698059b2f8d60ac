import { useArcadeSession, useViewerId } from 'abacade/sdk'
import { validator } from '../Validator'

/** The quarter turns that put this device's first player's goal at the bottom. */
export function useTurns(): number {
  const { seats } = useArcadeSession(validator)
  const viewerId = useViewerId()
  const seat = Math.max(
    0,
    seats.findIndex(({ owner }) => owner === viewerId),
  )
  return (seat * 4) / seats.length
}
