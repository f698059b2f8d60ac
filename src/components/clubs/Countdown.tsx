'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { formatDuration } from '@/lib/duration'

/** Counts on from what the server last said, so this device's own date does not matter. */
export function Countdown({ ms }: { ms: number }): ReactNode {
  const [since, setSince] = useState({ ms, passed: 0 })
  useEffect(() => {
    const began = performance.now()
    const timer = setInterval(() => setSince({ ms, passed: performance.now() - began }), 250)
    return () => clearInterval(timer)
  }, [ms])
  return (
    <b dir="ltr" role="timer" className={css({ fontWeight: 'black', fontVariantNumeric: 'tabular-nums' })}>
      {formatDuration(Math.max(0, ms - (since.ms === ms ? since.passed : 0)))}
    </b>
  )
}
