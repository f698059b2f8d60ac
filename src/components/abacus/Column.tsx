import { memo, type FC, type ReactNode } from 'react'
import { css } from '@styled/css'
import { areAlike } from '@/components/ui/alike'
import { colorOf } from '@/lib/soroban/colors'
import { BEAD_PATHS, type BeadShape, type ColumnLayout } from '@/lib/soroban/geometry'
import type { AbacusLook } from './look'

const rod = css({ fill: 'wood.light', _dark: { fill: 'wood' } })
const slider = css({
  fill: '#E2DED7',
  _dark: { fill: '#4E4842' },
  '[data-animated] &': { transition: 'transform 160ms cubic-bezier(0.3, 0.9, 0.4, 1), fill 160ms' },
})
const numeral = css({ fontSize: '28px', fontWeight: 'black' })

/** One bead around the origin, in the fill that it inherits. */
export function BeadArt({ shape }: { shape: BeadShape }): ReactNode {
  const { outline, shade } = BEAD_PATHS[shape]
  return (
    <>
      <path d={outline} stroke="#000" strokeOpacity={0.28} strokeLinejoin="round" />
      <path d={shade} fill="#000" fillOpacity={0.14} />
    </>
  )
}

interface ColumnProps {
  column: ColumnLayout
  look: AbacusLook
  showNumber: boolean
}

const isSame = (a: ColumnProps, b: ColumnProps): boolean =>
  a.column.digit === b.column.digit &&
  a.column.rod.x === b.column.rod.x &&
  a.showNumber === b.showNumber &&
  areAlike(a.look, b.look)

export const Column: FC<ColumnProps> = memo(function Column({ column, look, showNumber }) {
  const { place, beads, digit } = column
  const shown = look.hideInactiveBeads ? beads.filter(({ active }) => active) : beads
  return (
    <g>
      <rect {...column.rod} className={rod} />
      {shown.map(({ bead, active, x, y }) => (
        <g
          key={bead}
          className={slider}
          style={{
            transform: `translate(${x}px, ${y}px)`,
            fill: active ? colorOf(look, place, bead) : undefined,
          }}
        >
          <BeadArt shape={look.beadShape} />
        </g>
      ))}
      {showNumber && (
        <text
          {...column.numeral}
          aria-hidden
          textAnchor="middle"
          dominantBaseline="central"
          fill={look.coloredNumerals ? colorOf(look, place) : 'currentColor'}
          className={numeral}
        >
          {digit}
        </text>
      )}
    </g>
  )
}, isSame)
