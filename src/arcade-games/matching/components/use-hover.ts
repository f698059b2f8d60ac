import { useEffect, useState } from 'react'
import { usePresence } from 'abacade/sdk'
import { validator } from '../Validator'

/** Shares the card under this device's pointer while it is its turn, and follows the current player's otherwise. */
export function useHover(
  currentId: string | undefined,
  moverId: string | undefined,
): { theirHover: number | null; hover(index: number | null): void } {
  const { others, share } = usePresence(validator)
  const [index, hover] = useState<number | null>(null)

  useEffect(() => {
    if (moverId) share(moverId, index === null ? null : { index })
  }, [share, moverId, index])
  useEffect(() => (moverId ? () => share(moverId, null) : undefined), [share, moverId])

  return { theirHover: others.find(({ seat }) => seat.playerId === currentId)?.data.index ?? null, hover }
}
