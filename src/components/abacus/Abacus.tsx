'use client'
import { memo, useState, type FC, type ReactNode } from 'react'
import { css } from '@styled/css'
import { t, worded } from '@/lib/language/words'
import { describeBeads } from '@/lib/soroban/description'
import { digitsOf, type Columns } from '@/lib/soroban/digits'
import { layOut, type AbacusLayout } from '@/lib/soroban/geometry'
import { Column } from './Column'
import { Controls } from './Controls'
import { Highlight, type HighlightedStep } from './Highlight'
import { useAbacusLook } from './look'

export interface AbacusProps {
  /** A whole number from 0. */
  value: number
  /** From 1 to 13. A value that is too long gets more. */
  columns?: Columns
  /** Off, the columns to the left of the first digit are left out, unless it is interactive. */
  showEmptyColumns?: boolean
  /** A digit under each column. */
  showNumbers?: boolean
  /** The beads follow taps, drags and keys, and `onChange` is told the new value. */
  interactive?: boolean
  onChange?(value: number): void
  /** The beads slide when the value changes, as an interactive one's do unless this is off. */
  animated?: boolean
  /** The next step of a sum: its beads get a ring and an arrow. */
  highlight?: HighlightedStep
  /** What a screen reader calls it, before it reads out the beads. */
  label?: string
  /** Names it for the host's pointer, which then finds the same bead on every screen. */
  spot?: string
  /** For a small card: the beads take the frame's room too, and stretch to the box's shape. */
  compact?: boolean
}

/** How much of the frame a compact abacus leaves out on each side, in the drawing's units. */
const TRIM = 4

const drawing = css({
  display: 'block',
  w: 'full',
  h: 'full',
  color: 'ink',
  userSelect: 'none',
  WebkitTapHighlightColor: 'transparent',
  '&[role=group]': { touchAction: 'none' },
})
// WebKit measures the height of an svg that is itself in a grid by the whole grid, and not by its cell.
const holder = css({ display: 'block', boxSize: 'full', minW: '0', minH: '0' })
const darkWood = css({ fill: 'wood.dark' })
const wood = css({ fill: 'wood' })
const grain = css({ fill: 'none', stroke: 'wood.light', opacity: 0.55 })
const opening = css({ fill: 'card', stroke: 'wood.dark' })

function Frame({ layout: { frame, field }, spot }: { layout: AbacusLayout; spot?: string }): ReactNode {
  return (
    <>
      <rect {...frame} rx={11} data-spot={spot} className={darkWood} />
      <rect x={1} y={1} width={frame.width - 2} height={frame.height - 3.5} rx={10} className={wood} />
      <rect x={3} y={3} width={frame.width - 6} height={frame.height - 7.5} rx={8} className={grain} />
      <rect {...field} rx={3} className={opening} />
    </>
  )
}

/** An interactive abacus never narrows, or emptying its first column would move the rest under a finger. */
function useSteadyWidth(digits: number[], interactive: boolean): number[] {
  const [widest, setWidest] = useState(0)
  const width = interactive ? Math.max(widest, digits.length) : 0
  if (width !== widest) setWidest(width)
  return Array.from({ length: Math.max(width, digits.length) }, (_, place) => digits[place] ?? 0)
}

/** A soroban to read or to touch. It fills the box that it is put in, and keeps its proportions. */
export const Abacus: FC<AbacusProps> = memo(function Abacus({
  value,
  columns = 'auto',
  showEmptyColumns = true,
  showNumbers = false,
  interactive = false,
  onChange,
  animated = interactive,
  highlight,
  label = t('Abacus'),
  spot,
  compact = false,
}) {
  const preferred = useAbacusLook()
  const look = interactive ? { ...preferred, hideInactiveBeads: false } : preferred
  const digits = useSteadyWidth(
    digitsOf(value, showEmptyColumns || interactive ? columns : 'auto'),
    interactive,
  )
  const layout = layOut(digits, showNumbers)
  const trim = compact ? TRIM : 0
  return (
    <span dir="ltr" className={holder}>
      <svg
        viewBox={`${trim} ${trim} ${layout.width - 2 * trim} ${layout.height - 2 * trim}`}
        preserveAspectRatio={compact ? 'none' : undefined}
        role={interactive ? 'group' : 'img'}
        aria-label={interactive ? label : `${label}, ${worded(describeBeads(digits))}`}
        data-animated={animated || undefined}
        className={drawing}
      >
        <Frame layout={layout} spot={spot} />
        {layout.columns.map((column) => (
          <Column key={column.place} column={column} look={look} showNumber={showNumbers} />
        ))}
        <rect {...layout.bar} className={darkWood} />
        <rect {...layout.bar} height={layout.bar.height - 2} className={wood} />
        {highlight && <Highlight step={highlight} columns={layout.columns} shape={look.beadShape} />}
        {interactive && <Controls value={value} columns={layout.columns} onChange={onChange} />}
      </svg>
    </span>
  )
})
