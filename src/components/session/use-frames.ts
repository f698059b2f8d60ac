'use client'
import { useEffectEvent, useLayoutEffect } from 'react'
import { useSession, useTable } from './table'

/** A clock this far out is put right at once. */
const SNAP_MS = 400
const PULL = 0.1

/**
 * Calls `draw` on every frame of the screen, with the game time and the real milliseconds since the last frame.
 * Each message from the server resets the clock by its own delay, so the time given eases towards it instead.
 */
export function useFrames(draw: (time: number, elapsed: number) => void): void {
  const { connection } = useTable()
  const { running, rate = 1 } = useSession('running', 'rate')
  const onFrame = useEffectEvent(draw)
  useLayoutEffect(() => {
    let time = connection.now()
    let last = performance.now()
    let request = 0
    const frame = (stamp: number): void => {
      const elapsed = Math.max(0, stamp - last)
      const error = connection.now() - (time + elapsed * rate)
      time += elapsed * rate + (running && Math.abs(error) < SNAP_MS ? PULL * error : error)
      last = stamp
      onFrame(time, elapsed)
      request = requestAnimationFrame(frame)
    }
    frame(last)
    return () => cancelAnimationFrame(request)
  }, [connection, running, rate])
}
