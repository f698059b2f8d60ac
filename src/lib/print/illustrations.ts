import { wordedMaths } from '@/lib/language/words'
import type { Block } from './fit-text'
import type { Size } from './paper'
import type { Illustration } from './printed-questions'
import type { Shape } from './shapes'

const GAP = 8
const CAPTION_SIZE = 11
/** Points to a unit of a drawing. A single coin is not to fill the page. */
const LARGEST_SCALE = 0.9

/** Drawings in as many columns as makes them largest within the room, all to one scale. */
export function illustrate(figures: Illustration[], room: Size, align: 'left' | 'center'): Block {
  if (figures.length === 0) return { height: 0, shapes: [] }
  const widest = Math.max(...figures.map(({ drawing }) => drawing.width))
  const tallest = Math.max(...figures.map(({ drawing }) => drawing.height))
  const indent = figures.some(({ caption }) => caption) ? 1.3 * CAPTION_SIZE : 0
  const rowsFor = (columns: number): number => Math.ceil(figures.length / columns)
  const scaleFor = (columns: number): number =>
    Math.min(
      LARGEST_SCALE,
      (room.width / columns - indent - GAP) / widest,
      (room.height / rowsFor(columns) - GAP) / tallest,
    )
  const columns = figures.reduce((best, _, at) => (scaleFor(at + 1) >= scaleFor(best) ? at + 1 : best), 1)
  const scale = Math.max(0.01, scaleFor(columns))
  const cell = { width: indent + widest * scale + GAP, height: tallest * scale + GAP }
  const left = align === 'left' ? 0 : (GAP - columns * cell.width) / 2
  return {
    height: rowsFor(columns) * cell.height,
    shapes: figures.flatMap(({ drawing, caption }, at): Shape[] => {
      const [x, y] = [left + (at % columns) * cell.width, GAP / 2 + Math.floor(at / columns) * cell.height]
      const shapes = drawing.shapes.map((shape) =>
        shape.kind === 'text' ? { ...shape, text: wordedMaths(shape.text) } : shape,
      )
      const drawn: Shape = { kind: 'group', x: x + indent, y, scale, shapes }
      return caption
        ? [drawn, { kind: 'text', text: caption, x, y: y + CAPTION_SIZE, size: CAPTION_SIZE }]
        : [drawn]
    }),
  }
}
