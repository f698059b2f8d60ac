import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { isActive } from '@/lib/soroban/beads'
import { digitsOf } from '@/lib/soroban/digits'
import { BEAD_HEIGHT, BEAD_PATHS, type BeadShape, type ColumnLayout } from '@/lib/soroban/geometry'
import type { BeadStep } from '@/lib/soroban/steps'

export type HighlightedStep = Pick<BeadStep, 'place' | 'before' | 'after'>

/** Points down, from the edge of a bead across the gap. */
const ARROW = 'M-4 2H4V8H11L0 19L-11 8H-4Z'

const ring = css({ fill: '#FFD23F', fillOpacity: 0.6, stroke: 'ink', strokeWidth: '2.5px' })
const arrow = css({ fill: '#FFD23F', stroke: '#38281A', strokeWidth: '1.5px' })

interface HighlightProps {
  step: HighlightedStep
  columns: readonly ColumnLayout[]
  shape: BeadShape
}

/** Rings the beads that a step has still to move, and draws an arrow in the gap that they will cross. */
export function Highlight({ step: { place, before, after }, columns, shape }: HighlightProps): ReactNode {
  const [from = 0, to = 0] = [before, after].map((value) => digitsOf(value)[place])
  const beads = (columns[place]?.beads ?? []).filter(
    ({ bead, active }) => active === isActive(from, bead) && active !== isActive(to, bead),
  )
  const isDown = beads.some(({ bead, active }) => active !== (bead === 'heaven'))
  const leader = beads.at(isDown ? -1 : 0)
  if (!leader) return null
  const tip = `translate(${leader.x} ${leader.y}) scale(1 ${isDown ? 1 : -1}) translate(0 ${BEAD_HEIGHT / 2})`
  return (
    <g data-highlight={isDown ? 'down' : 'up'} strokeLinejoin="round">
      {beads.map(({ bead, x, y }) => (
        <path key={bead} d={BEAD_PATHS[shape].outline} transform={`translate(${x} ${y})`} className={ring} />
      ))}
      <path d={ARROW} transform={tip} className={arrow} />
    </g>
  )
}
