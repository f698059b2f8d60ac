import { memo, type FC, type ReactNode } from 'react'

/** Each kind has a colour and a sign, which its moths and its tower share. A sign is about 20 across. */
const LOOKS = [
  {
    bright: '#FFD23F',
    dark: '#8F6400',
    sign: 'M0-11l3.2 7 7.8.8-5.8 5.2 1.6 7.600L0 5.800l-6.8 3.8 1.6-7.600L-11-3.200l7.8-.8z',
  },
  { bright: '#5FD4FF', dark: '#135E9E', sign: 'M0-12C4-5 8-2 8 3A8 8 0 0 1-8 3c0-5 4-8 8-15z' },
  { bright: '#FF8AC2', dark: '#A01C62', sign: 'M0 10L-8.5 1C-13-5-5-12 0-5c5-7 13 0 8.5 6z' },
] as const

export const lookOf = (kind: number): (typeof LOOKS)[number] => LOOKS[kind] ?? LOOKS[0]

/** It is 60 by 44, about the origin. */
function MothShape({ kind }: { kind: number }): ReactNode {
  const { bright, dark, sign } = lookOf(kind)
  return (
    <>
      {[1, -1].map((side) => (
        <g key={side} transform={`scale(${side} 1)`}>
          <path
            d="M2-2C8-22 30-24 30-10c0 8-4 12-10 14 6 4 4 16-4 16C8 20 4 12 2 6z"
            fill={bright}
            stroke={dark}
            strokeWidth="1.5"
          />
          <path d={sign} transform="translate(19 -8) scale(.62)" fill={dark} />
          <path d="M2-12q2-8 7-10" fill="none" stroke="#F3E9FF" strokeWidth="1.6" strokeLinecap="round" />
        </g>
      ))}
      <ellipse cy="4" rx="5" ry="12" fill="#F3E9FF" />
      <circle cy="-7" r="7" fill="#F3E9FF" />
      <path d="M-3-7h.1M3-7h.1" stroke="#2B2350" strokeWidth="3.4" strokeLinecap="round" />
    </>
  )
}

const FLOCK = [
  [0, 0, 1],
  [34, -17, 0.66],
  [36, 17, 0.66],
  [66, -6, 0.56],
  [-32, -17, 0.5],
] as const

/** The first fills the box, and the others fly round it. */
export const Moths: FC<{ kind: number; count?: number }> = memo(function Moths({ kind, count = 1 }) {
  return (
    <svg viewBox="-31 -24 62 46" aria-hidden>
      {FLOCK.slice(0, count)
        .reverse()
        .map(([x, y, scale]) => (
          <g key={x} transform={`translate(${x} ${y}) scale(${scale})`}>
            <MothShape kind={kind} />
          </g>
        ))}
    </svg>
  )
})

/** At level 0 it is a plot that waits to be built on. */
export const Tower: FC<{ kind: number; level: number }> = memo(function Tower({ kind, level }) {
  const { bright, dark, sign } = lookOf(kind)
  const [top, half] = [-10 - 5 * level, 9 + level]
  return (
    <svg viewBox="-30 -62 60 66" aria-hidden>
      <ellipse
        cy="-2"
        rx="24"
        ry="8"
        fill="#1B1740"
        opacity=".55"
        stroke={bright}
        strokeWidth="1.5"
        strokeDasharray={level ? undefined : 4}
      />
      {level === 0 ? (
        <path d={sign} transform="translate(0 -14) scale(1.15)" fill={bright} />
      ) : (
        <>
          <circle cy={top - 14} r={15 + 2 * level} fill={bright} opacity=".25" />
          <path
            d={`M${-half - 3} 0l3 ${top}h${2 * half}l3 ${-top}z`}
            fill={level > 3 ? '#FFF3D6' : '#CFC8EA'}
            stroke="#2B2350"
            strokeWidth="1.5"
          />
          <path d="M-4 0v-5a4 4 0 0 1 8 0v5z" fill={dark} />
          {level > 2 && <path d={`M${-half} ${top / 2 - 3}h${2 * half}`} stroke={dark} strokeWidth="4" />}
          <path
            d={`M${-half - 4} ${top + 3}v-9h5v4h${2 * half - 2}v-4h5v9z`}
            fill={bright}
            stroke="#2B2350"
            strokeWidth="1.5"
          />
          <path
            d={sign}
            transform={`translate(0 ${top - 14}) scale(${0.95 + level / 12})`}
            fill={bright}
            stroke="#fff"
            strokeWidth="1.5"
          />
        </>
      )}
    </svg>
  )
})
