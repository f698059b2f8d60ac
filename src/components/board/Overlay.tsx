import type { ReactNode } from 'react'
import { css } from '@styled/css'
import type { Square, TurnedGrid } from '@/lib/arcade/game/grid'
import type { BoardArrow, BoardMark } from './types'

const sheet = css({
  position: 'absolute',
  inset: '0',
  zIndex: 2,
  boxSize: 'full',
  pointerEvents: 'none',
  fill: 'none',
  strokeLinejoin: 'round',
  '& [data-tint]': { color: 'tint.ink' },
})

const FRAME = 'M-.45-.45h.9v.9h-.9z'
const CORNERS = 'M-.45-.2v-.25h.25M.2-.45h.25v.25M.45.2v.25h-.25M-.2.45h-.25v-.25'
const SHAPES = { ring: FRAME, dashes: FRAME, cross: 'M-.33-.33l.66.66m0-.66l-.66.66' }
const HEAD = 0.34

function Arrow({ arrow, turned }: { arrow: BoardArrow; turned: TurnedGrid }): ReactNode {
  const [from, to] = [turned.placeOf(arrow.from), turned.placeOf(arrow.to)]
  // Both ends stop short of the middle, where a piece has its number or its face.
  const tip = Math.hypot(to.x - from.x, to.y - from.y) - 0.25
  const angle = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI
  return (
    <g data-tint={arrow.tint} opacity={0.85} transform={`translate(${from.x} ${from.y}) rotate(${angle})`}>
      <path
        d={`M.32 0H${tip - HEAD}`}
        stroke="currentColor"
        strokeWidth={0.14}
        strokeDasharray={arrow.dashed ? '.2 .13' : undefined}
      />
      <path d={`M${tip} 0l${-HEAD} -.22v.44z`} fill="currentColor" />
    </g>
  )
}

interface OverlayProps {
  turned: TurnedGrid
  marks: readonly BoardMark[]
  arrows: readonly BoardArrow[]
  emptyTargets: readonly Square[]
  occupiedTargets: readonly Square[]
}

/** All that is drawn over the pieces. The squares' labels say the same in words. */
export function Overlay({ turned, marks, arrows, emptyTargets, occupiedTargets }: OverlayProps): ReactNode {
  const moveTo = (square: Square): string => {
    const { x, y } = turned.placeOf(square)
    return `translate(${x} ${y})`
  }
  return (
    <svg aria-hidden viewBox={`-.5 -.5 ${turned.width} ${turned.height}`} className={sheet}>
      {marks.map(({ square, shape, tint }, index) => (
        <path
          key={index}
          data-tint={tint}
          d={SHAPES[shape]}
          stroke="currentColor"
          strokeWidth={0.09}
          strokeDasharray={shape === 'dashes' ? '.18 .12' : undefined}
          transform={moveTo(square)}
        />
      ))}
      <g data-tint="green">
        {emptyTargets.map((square) => (
          <circle key={square} r={0.15} fill="currentColor" opacity={0.8} transform={moveTo(square)} />
        ))}
        {occupiedTargets.map((square) => (
          <path
            key={square}
            d={CORNERS}
            stroke="currentColor"
            strokeWidth={0.13}
            transform={moveTo(square)}
          />
        ))}
      </g>
      {arrows.map((arrow, index) => (
        <Arrow key={index} arrow={arrow} turned={turned} />
      ))}
    </svg>
  )
}
