import { memo, type FC, type ReactNode } from 'react'
import { css } from '@styled/css'
import { areAlike } from '@/components/ui/alike'
import type { TurnedGrid } from '@/lib/arcade/game/grid'
import type { BoardPiece } from './types'
import type { Drag } from './use-hand'

const holder = css({
  position: 'absolute',
  top: '0',
  left: '0',
  zIndex: 1,
  display: 'grid',
  placeItems: 'center',
  boxSize: '1em',
  lineHeight: '1',
  pointerEvents: 'none',
  transition: 'translate var(--slide-time, 280ms) ease-in-out, scale 120ms',
  '&[data-dragged]': { zIndex: 3, scale: '1.35', transition: 'scale 120ms' },
})

const Piece: FC<{ x: number; y: number; isDragged: boolean; art: ReactNode }> = memo(function Piece({
  x,
  y,
  isDragged,
  art,
}) {
  return (
    <div
      aria-hidden
      data-dragged={isDragged || undefined}
      className={holder}
      style={{ translate: `${x * 100}% ${y * 100}%` }}
    >
      {art}
    </div>
  )
}, areAlike)

interface PiecesProps {
  pieces: readonly BoardPiece[]
  turned: TurnedGrid
  drag: Drag | null
}

export function Pieces({ pieces, turned, drag }: PiecesProps): ReactNode {
  // An element that changes its place in the page jumps instead of sliding.
  const inFixedOrder = pieces.toSorted((a, b) => (String(a.id) < String(b.id) ? -1 : 1))
  return inFixedOrder.map(({ id, square, art }) => {
    const isDragged = drag?.from === square
    const { x, y } = isDragged ? { x: drag.x - 0.5, y: drag.y - 0.5 } : turned.placeOf(square)
    return <Piece key={id} {...{ x, y, isDragged, art }} />
  })
}
