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

/** A title where a line starts; the date and the page's place where it ends. */
export function header(title: string, aside: string, { width }: Size, type: Typesetter): Shape[] {
  const line = { kind: 'text', y: MARGIN + 12 } as const
  const sides = [{ x: MARGIN }, { x: width - MARGIN, align: 'right' }] as const
  const [start, end] = type.isRightToLeft ? [sides[1], sides[0]] : sides
  const room = width - 2 * MARGIN - 16
  const beside = squeezed({ ...line, ...end, text: aside, size: 10 }, 0.7 * room, type)
  return [
    squeezed({ ...line, ...start, text: title, size: 13 }, room - type.width(aside, beside), type),
    beside,
  ]
}
