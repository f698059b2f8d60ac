import type { ReactNode } from 'react'
import { Avatar, css, Picture, type Seat } from 'abacade/sdk'
import type { Kind } from '../types'

const SPIKE = Array.from({ length: 16 }, (_, point) => {
  const [radius, angle] = [point % 2 === 0 ? 9.3 : 5.2, (point * Math.PI) / 8]
  return `${(radius * Math.sin(angle)).toFixed(2)},${(radius * Math.cos(angle)).toFixed(2)}`
}).join(' ')

const piece = css({ display: 'inline-block', flexShrink: 0, boxSize: '0.86em', strokeLinejoin: 'round' })

export function PieceArt({ kind }: { kind: Kind }): ReactNode {
  return (
    <svg aria-hidden viewBox="-10 -10 20 20" className={piece}>
      {kind === 'attractor' ? (
        <path
          d="M0 8.5C-15-1-6-13 0-4.5 6-13 15-1 0 8.5z"
          fill="#EE3D63"
          stroke="#FFF8EC"
          strokeWidth={1.2}
        />
      ) : (
        <polygon points={SPIKE} fill="#2F3350" stroke="#FFF8EC" strokeWidth={1} />
      )}
    </svg>
  )
}

const robot = css({
  display: 'grid',
  placeItems: 'center',
  flexShrink: 0,
  boxSize: '1em',
  bg: '#FFD23F',
  borderRadius: 'full',
  boxShadow: '0 0 0 0.05em #6B3F1B',
})

export function RobotArt(): ReactNode {
  return (
    <span className={robot}>
      <Picture name="robot" size="0.82em" />
    </span>
  )
}

const goal = css({ display: 'grid', placeItems: 'center', boxSize: '1em', bg: 'tint.solid' })

export function GoalArt({ seat }: { seat: Seat }): ReactNode {
  return (
    <span className={goal}>
      <Avatar looks={seat} size="0.8em" />
    </span>
  )
}

const beam = css({
  w: '1em',
  h: '0.12em',
  bg: 'gold.ink',
  opacity: 0.55,
  '&[data-upright]': { rotate: '90deg' },
})

export function BeamArt({ isUpright }: { isUpright: boolean }): ReactNode {
  return <span data-upright={isUpright || undefined} className={beam} />
}
