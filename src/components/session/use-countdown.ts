'use client'
import { useCallback, useSyncExternalStore } from 'react'
import { useTable } from './table'

const TICK_MS = 100

/** Whole seconds, rounded up, until a game time; null without a deadline. It stops with the game clock. */
export function useCountdown(deadline: number | null | undefined): number | null {
  const { connection } = useTable()
  const counting = typeof deadline === 'number'
  const subscribe = useCallback(
    (onTick: () => void) => {
      const ticking = counting ? setInterval(onTick, TICK_MS) : undefined
      return () => clearInterval(ticking)
    },
    [counting],
  )
  const read = (): number | null =>
    counting ? Math.max(0, Math.ceil((deadline - connection.now()) / 1000)) : null
  return useSyncExternalStore(subscribe, read, read)
}
