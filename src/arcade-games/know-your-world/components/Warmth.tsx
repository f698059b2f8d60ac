import { useEffect, useRef, useState, type ReactNode } from 'react'
import { chip, css, phrase, Picture, useReadAloud, worded } from 'abacade/sdk'
import { distance } from '../map/camera'
import type { Point } from '../map/scene'

const INTERVAL_MS = 1200
/** In the map's units. */
const HOT_WITHIN = 45
const COLD_BEYOND = 250
const LEAST_CHANGE = 4

const READINGS = {
  Hot: { picture: 'fire', tint: 'red' },
  Warm: { picture: 'sun', tint: 'orange' },
  Warmer: { picture: 'sun', tint: 'orange' },
  Colder: { picture: 'snowflake', tint: 'blue' },
  Cold: { picture: 'snowflake', tint: 'blue' },
} as const

type Reading = keyof typeof READINGS

function read(gap: number, before: number | null): Reading {
  if (before !== null && gap > before) return phrase('Colder')
  if (gap < HOT_WITHIN) return phrase('Hot')
  if (before !== null) return phrase('Warmer')
  return gap > COLD_BEYOND ? phrase('Cold') : phrase('Warm')
}

// Over the magnifier, which reaches the middle of a phone.
const place = css({
  position: 'absolute',
  zIndex: 1,
  top: '2',
  left: '50%',
  translate: '-50%',
  pointerEvents: 'none',
})

/** Says whether `point`, a crosshair or the latest miss, is nearing the target. */
export function Warmth({ point, target }: { point: Point | undefined; target: Point }): ReactNode {
  const [reading, setReading] = useState<Reading | null>(null)
  const last = useRef<{ gap: number; at: number } | null>(null)
  const gap = point && distance(point, target)
  useEffect(() => {
    const before = last.current
    if (gap === undefined || (before && Math.abs(gap - before.gap) < LEAST_CHANGE)) return
    const timer = setTimeout(
      () => {
        last.current = { gap, at: performance.now() }
        setReading(read(gap, before?.gap ?? null))
      },
      before ? before.at + INTERVAL_MS - performance.now() : 0,
    )
    return () => clearTimeout(timer)
  }, [gap])
  useReadAloud(worded(reading))
  return (
    <p role="status" className={place}>
      {reading && (
        <span data-tint={READINGS[reading].tint} className={chip()} style={{ fontSize: '1em' }}>
          <Picture name={READINGS[reading].picture} /> {worded(reading)}
        </span>
      )}
    </p>
  )
}
