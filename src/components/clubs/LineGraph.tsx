import type { ReactNode } from 'react'
import { css } from '@styled/css'

interface LineGraphProps {
  label: string
  values: number[]
  /** The lowest and highest that fit, and the value that the shading starts from. */
  range: [low: number, base: number, high: number]
  /** The place of one value. */
  marked?: number
}

export function LineGraph({ label, values, range: [low, base, high], marked }: LineGraphProps): ReactNode {
  const x = (at: number): number => (100 * at) / Math.max(1, values.length - 1)
  const y = (value: number): number => 95 - (90 * (value - low)) / (high - low || 1)
  const line = values.map((value, at) => `${x(at)},${y(value)}`).join(' ')
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox="0 0 100 100"
      preserveAspectRatio="none"
      className={css({
        w: 'full',
        h: '24',
        bg: 'sunken',
        borderRadius: 'control',
        '& *': { vectorEffect: 'non-scaling-stroke' },
      })}
    >
      <polygon
        points={`0,${y(base)} ${line} 100,${y(base)}`}
        className={css({ fill: 'tint.solid', opacity: 0.25 })}
      />
      <path d={`M0 ${y(base)}H100`} strokeDasharray="4 4" className={css({ stroke: 'outline' })} />
      <polyline
        points={line}
        fill="none"
        strokeWidth={3}
        strokeLinejoin="round"
        className={css({ stroke: 'tint.ink' })}
      />
      {marked !== undefined && (
        <path d={`M${x(marked)} 0V100`} strokeWidth={2} className={css({ stroke: 'ink' })} />
      )}
    </svg>
  )
}
