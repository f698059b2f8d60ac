import type { ReactNode } from 'react'
import { encode } from 'uqr'
import { css } from '@styled/css'

/** Black on white in either theme, since cameras expect that. It is as wide as its box. */
export function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { data, size } = encode(text, { border: 2, ecc: 'M' })
  const squares = data.flatMap((row, y) => row.flatMap((dark, x) => (dark ? [`M${x} ${y}h1v1h-1z`] : [])))
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className={css({ w: 'full', bg: 'white', borderRadius: '6%' })}
    >
      <path d={squares.join('')} fill="#000" />
    </svg>
  )
}
