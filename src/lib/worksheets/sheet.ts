import type { Size } from '@/lib/print/paper'
import type { Shape, Text } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import type { Item } from './draw-problem'

export const NAME_LINE = '_'.repeat(28)

export const MARGIN = 36
export const HEADER = 28

/** One page of problems. */
export interface Sheet {
  /** Empty for a line to write on. */
  name: string
  items: Item[]
  /** What its answers are listed under. */
  keyHeading: string
}

/** Shrunk if it is wider than the room. */
export function squeezed(text: Text, room: number, type: Typesetter): Text {
  return { ...text, size: text.size * Math.min(1, room / type.width(text.text, text)) }
}

/** A title on the left; the date and the page's place on the right. */
export function header(title: string, aside: string, { width }: Size, type: Typesetter): Shape[] {
  const y = MARGIN + 12
  const right: Text = { kind: 'text', text: aside, x: width - MARGIN, y, size: 10, align: 'right' }
  const room = width - 2 * MARGIN - type.width(aside, right) - 16
  return [squeezed({ kind: 'text', text: title, x: MARGIN, y, size: 13 }, room, type), right]
}
