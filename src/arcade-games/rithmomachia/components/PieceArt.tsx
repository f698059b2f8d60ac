import { memo, type FC } from 'react'
import { css } from 'abacade/sdk'
import type { Piece } from '../pieces'

const OUTLINES = {
  circle: 'M50 8a42 42 0 100 84 42 42 0 000-84z',
  triangle: 'M45 7h10l41 76-5 7H9l-5-7z',
  square: 'M17 10h66l7 7v66l-7 7H17l-7-7V17z',
  pyramid: 'M6 90V70h10V50h11V30h11V10h24v20h11v20h11v20h10v20z',
}
// The same in both themes: White is always the pale one.
const PAINTS = [
  { body: '#FFFDF8', rim: '#38281A', ink: '#2B2119', gold: '#B98500' },
  { body: '#241B14', rim: '#B79F7E', ink: '#FFFDF8', gold: '#F7D463' },
] as const

const art = css({ display: 'inline-block', flexShrink: 0, fontWeight: 'black' })

interface PieceArtProps {
  piece: Pick<Piece, 'side' | 'shape' | 'values'>
  size?: string
}

export const PieceArt: FC<PieceArtProps> = memo(function PieceArt({ piece, size = '1em' }) {
  const {
    side,
    shape,
    values: [value = 0],
  } = piece
  const { body, rim, ink, gold } = PAINTS[side]
  const isTriangle = shape === 'triangle'
  const height = (value > 99 ? 40 : value > 9 ? 50 : 56) - (isTriangle ? 5 : 0)
  return (
    <svg aria-hidden viewBox="0 0 100 100" className={art} style={{ width: size, height: size }}>
      <path d={OUTLINES[shape]} fill={body} stroke={rim} strokeWidth={4.5} strokeLinejoin="round" />
      {shape === 'pyramid' ? (
        <path d="M44 30h12M33 50h34M22 70h56" stroke={gold} strokeWidth={7} strokeLinecap="round" />
      ) : (
        <text
          x={49}
          y={isTriangle ? 82 : 50 + height * 0.35}
          fontSize={height}
          letterSpacing={-1.5}
          textAnchor="middle"
          fill={ink}
        >
          {value}
        </text>
      )}
    </svg>
  )
})
