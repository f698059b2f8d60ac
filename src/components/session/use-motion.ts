'use client'
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react'
import { useSession, useTable } from './table'

/** The browser is given this much of the motion at a time, in straight stretches, and more when half is used. */
const PLAN_MS = 1000
const STRETCHES = 4

/** An element, and its `transform` at a game time. */
export type Motion = [element: Element | null, transformAt: (time: number) => string]

/**
 * Moves things as the game's clock runs. Unlike `useFrames` it leaves the frames to the browser, which draws them off
 * the thread that answers taps. It suits motion that is known a second ahead.
 */
export function useMotion(motions: () => Motion[]): void {
  const { connection } = useTable()
  const { running, rate = 1 } = useSession('running', 'rate')
  const playing = useRef<Animation[]>([])
  const plan = useEffectEvent(() => {
    const step = running ? (rate * PLAN_MS) / STRETCHES : 0
    const now = connection.now()
    const times = Array.from({ length: STRETCHES + 1 }, (_, index) => now + index * step)
    for (const animation of playing.current) animation.cancel()
    playing.current = motions().flatMap(
      ([element, transformAt]) =>
        element?.animate({ transform: times.map(transformAt) }, { duration: PLAN_MS, fill: 'forwards' }) ??
        [],
    )
  })
  useLayoutEffect(() => plan(), [connection, running, rate])
  useEffect(() => {
    // A clock that stands still can yet be set, as in a replay.
    if (!running) return connection.subscribe(() => setTimeout(plan))
    const planning = setInterval(plan, PLAN_MS / 2)
    return () => clearInterval(planning)
  }, [connection, running])
}
