import type { ReactNode } from 'react'
import { Avatar, css, type Seat } from 'abacade/sdk'
import { useSorting } from '../Provider'
import { CardFace } from './CardFace'
import { cornerOf, READABLE, type Layout, type Point, type Spot } from './layout'
import type { Held } from './use-hand'

const STAGGER_MS = 45
const LIFT = 1.14

const glider = css({
  position: 'absolute',
  top: '0',
  left: '0',
  zIndex: 1,
  pointerEvents: 'none',
  transition: 'translate 320ms cubic-bezier(0.3, 1.2, 0.5, 1), scale 160ms, rotate 160ms, z-index 320ms',
  '&[data-held]': {
    zIndex: 30,
    rotate: '-2deg',
    borderRadius: 'md',
    outline: '3px solid {colors.tint.solid}',
    boxShadow: 'lifted',
  },
  '&[data-dragged]': { transition: 'scale 160ms, rotate 160ms' },
})
const dealt = css({
  boxSize: 'full',
  _motionSafe: { animation: 'pop 350ms backwards', '&[data-over]': { animation: 'bob 300ms 2' } },
})
const badge = css({
  position: 'absolute',
  top: '-12%',
  right: '-22%',
  display: 'flex',
  animation: 'pop 200ms',
})

interface GlidingCardProps {
  card: number
  layout: Layout
  held?: Held
  /** The player on another device who holds it. */
  holder?: Seat
}

function cornerNow(layout: Layout, home: Spot, { held, holder }: Partial<GlidingCardProps>): Point {
  if (held?.corner) return held.corner
  if (!holder || !held?.over) return cornerOf(layout, home)
  const { x, y } = cornerOf(layout, held.over)
  return { x, y: y - layout.card.height / 3 }
}

/** A card is one element wherever it goes, so it glides there. The buttons lie still beneath it. */
export function GlidingCard({ card, layout, held, holder }: GlidingCardProps): ReactNode {
  const { view, paused, isOver } = useSorting()
  const slot = view.row.indexOf(card)
  const home: Spot = slot < 0 ? { zone: 'tray', index: card } : { zone: 'row', index: slot }
  const { x, y } = cornerNow(layout, home, { held, holder })
  // Picking up a small card is also the way to read it. It grows away from the screen's edge.
  const scale = held ? Math.max(LIFT, holder ? 1 : READABLE / layout.card.width) : 1
  const { row } = layout.panels
  const transformOrigin = `${(100 * (x - row.x)) / (row.width - layout.card.width)}% 50%`
  return (
    <div
      aria-hidden
      data-held={held ? (holder?.name ?? '') : undefined}
      data-dragged={held?.corner && ''}
      data-tint={holder?.color}
      className={glider}
      style={{ ...layout.card, translate: `${x}px ${y}px`, scale, transformOrigin }}
    >
      <div
        data-over={isOver ? '' : undefined}
        className={dealt}
        style={{ animationDelay: `${STAGGER_MS * (isOver ? home.index : card)}ms` }}
      >
        <CardFace
          value={paused ? null : (view.values[card] ?? null)}
          isCompact={layout.isCompact}
          showsNumber={view.numbersShown || isOver}
        />
      </div>
      {holder && (
        <span className={badge}>
          <Avatar looks={holder} size={Math.max(26, layout.card.width / 2.2)} />
        </span>
      )}
    </div>
  )
}
