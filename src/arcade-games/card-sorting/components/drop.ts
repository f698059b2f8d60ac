import { slotAtEdge, without } from '../row'
import type { CardMove, Row } from '../types'
import { nearestCell, type Layout, type Point, type Spot } from './layout'

/** The share of a filled slot, on each side, in which a dropped card squeezes in rather than swaps. */
const EDGE = 0.2

/** Where a card is let go: on a spot, or at one side of the card that stands there. */
export interface Drop extends Spot {
  side?: 'before' | 'after'
}

export function dropAt(layout: Layout, row: Row, card: number, point: Point): Drop {
  const { zone, index, x, width } = nearestCell(layout.cells, point)
  const across = (point.x - x) / width
  const isFilled = zone === 'row' && without(row, card)[index] !== null
  if (!isFilled || (across > EDGE && across < 1 - EDGE)) return { zone, index }
  return { zone, index, side: across < 0.5 ? 'before' : 'after' }
}

/** The move that a drag, a tap or a key makes of letting a card go; null if the card stays where it is. */
export function moveFor(row: Row, card: number, drop: Drop, squeezes: boolean): CardMove | null {
  if (drop.zone === 'tray') return row.includes(card) ? { type: 'REMOVE_CARD', data: { card } } : null
  const slot = drop.side ? slotAtEdge(row, card, drop.index + Number(drop.side === 'after')) : drop.index
  if (row[slot] === card) return null
  return { type: drop.side || squeezes ? 'INSERT_CARD' : 'PLACE_CARD', data: { card, slot } }
}
