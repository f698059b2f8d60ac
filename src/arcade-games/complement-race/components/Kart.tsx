import { memo, type FC, type ReactNode } from 'react'
import type { PictureName } from 'abacade/sdk'
import { BRASS, TYRE } from './paint'

/** Each wheel is turned by itself: a variable on the vehicle would restyle all of it on every frame. */
export function turnWheels(vehicle: HTMLElement | null, degrees: number): void {
  for (const spokes of vehicle?.querySelectorAll<SVGElement>('[data-spokes]') ?? [])
    spokes.style.rotate = `${Math.round(degrees)}deg`
}

interface WheelProps {
  x: number
  y: number
  r: number
  hub: string
  /** The spokes' `transform`. */
  turn?: string
}

export function Wheel({ x, y, r, hub, turn }: WheelProps): ReactNode {
  return (
    <g transform={`translate(${x} ${y}) scale(${r / 10})`}>
      <circle r={10} fill={TYRE} />
      <circle r={6.8} fill={hub} />
      <path
        d="M-7 0H7M-3.5-6l7 12M3.5-6l-7 12"
        stroke={TYRE}
        strokeWidth={1.5}
        style={{ transform: turn }}
        data-spokes
      />
      <circle r={2.2} fill={BRASS} />
    </g>
  )
}

export function Flame({ y }: { y: number }): ReactNode {
  return (
    <g transform={`translate(4 ${y})`}>
      <path d="M4-7Q-10-12-20-6l6 2-16 4 16 4-6 2Q-10 12 4 7z" fill="#FF7A1A" />
      <path d="M4-4Q-6-6-16 0-6 6 4 4z" fill="#FFE066" />
    </g>
  )
}

/** A kart from the side, in the `paintwork` around it. */
export const Kart: FC<{ face: PictureName; isBoosting: boolean; turn?: string }> = memo(function Kart({
  face,
  isBoosting,
  turn,
}) {
  return (
    <svg viewBox="0 0 100 66" aria-hidden style={{ display: 'block', overflow: 'visible' }}>
      <ellipse cx={50} cy={63} rx={46} ry={3} opacity={0.25} />
      {isBoosting && <Flame y={46} />}
      {/* The pictures look to the left, so the driver is turned round. */}
      <image href={`/pictures/${face}.svg`} transform="scale(-1 1)" x={-66} y={-1} width={42} height={42} />
      <path d="M10 24h5l5 16h-8z" fill={TYRE} />
      <rect x={1} y={19} width={22} height={7} rx={3} fill="var(--body)" stroke="#fff" strokeWidth={1.5} />
      <path d="M63 36l6-12 7 12z" fill="#CFF0FF" opacity={0.9} />
      <path
        d="M6 42q0-7 8-7h14q14 8 32 0h12q24 4 26 16 0 5-5 5H11q-5 0-5-5z"
        fill="var(--body)"
        stroke="#fff"
        strokeWidth={1.5}
      />
      <path d="M7 50h90q1 5-4 5H11q-4 0-4-5z" fill="var(--shade)" />
      <path d="M38 46h26" stroke="#fff" strokeWidth={3.5} strokeLinecap="round" />
      <circle cx={93} cy={46} r={2.6} fill={BRASS} />
      <Wheel x={23} y={52} r={12} hub="#E9EDF2" turn={turn} />
      <Wheel x={78} y={54} r={10} hub="#E9EDF2" turn={turn} />
    </svg>
  )
})
