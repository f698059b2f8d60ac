import { plainText } from '@/lib/notation/plain'
import { hasNotation } from '@/lib/notation/stretches'
import type { FontName } from './fonts'
import { lineBox, moved, type Box } from './formula'
import { rowsOf } from './line-breaks'
import type { Size } from './paper'
import { lettersOf, runsRightToLeft } from './runs'
import { SHARE_LEFT_OF_X, type Shape, type TextStyle } from './shapes'
import type { Typesetter } from './typesetter'

export interface Paragraph {
  text: string
  font?: FontName
  /** Its size as a share of the whole text's. 1 unless given. */
  share?: number
}

interface Line extends TextStyle {
  text: string
  /** Only if it has notation. */
  box?: Box
}

export const SMALLEST_SIZE = 6
/** Below this size, splitting a long word reads better than shrinking further. */
const SPLITTING_SIZE = 10
const LEADING = 1.3
const SHRINK = 0.92

const leadOf = ({ size, box }: Line): number =>
  size * LEADING + (box ? Math.max(0, box.above + box.below - size * 0.9) : 0)

const heightOf = (lines: readonly Line[]): number => lines.reduce((sum, line) => sum + leadOf(line), 0)

/** As many pieces on each line as fit. A piece's leading space is dropped at the start of a line. */
function fill(pieces: string[], width: number, measure: (text: string) => number): string[] {
  const lines: string[] = []
  let used = Infinity
  for (const piece of pieces) {
    const bare = piece.replace(/^ /, '')
    used += (bare === piece ? 0 : measure(' ')) + measure(bare)
    if (used <= width) lines.push(`${lines.pop()}${piece}`)
    else {
      lines.push(bare)
      used = measure(bare)
    }
  }
  return lines
}

function wrap(
  paragraphs: readonly Paragraph[],
  size: number,
  width: number,
  type: Typesetter,
): { lines: Line[]; splitsWord: boolean } {
  let splitsWord = false
  const lines = paragraphs.flatMap(({ text, font, share = 1 }) => {
    const style = { font, size: Math.max(SMALLEST_SIZE, size * share) }
    const boxOf = (piece: string): Box | undefined =>
      hasNotation(piece) ? lineBox(piece, style, type) : undefined
    const measure = (piece: string): number => boxOf(piece)?.width ?? type.width(piece, style)
    const split = (piece: string): string[] => {
      const word = piece.replace(/^ /, '')
      if (measure(word) <= width) return [piece]
      splitsWord = true
      return fill(lettersOf(plainText(word)), width, measure).map((part) => ` ${part}`)
    }
    return rowsOf(text)
      .flatMap((pieces) => {
        // Each line runs as its paragraph does, whatever it starts with.
        const mark = runsRightToLeft(pieces.join('')) ? '\u200f' : ''
        return fill(pieces.flatMap(split), width, measure).map((line) => mark + line)
      })
      .map((line) => ({ ...style, text: line, box: boxOf(line) }))
  })
  return { lines, splitsWord }
}

/** Whether `fitText` can show all of it. */
export function canFit(paragraphs: readonly Paragraph[], room: Size, type: Typesetter): boolean {
  return heightOf(wrap(paragraphs, SMALLEST_SIZE, room.width, type).lines) <= room.height
}

function largestFit(paragraphs: readonly Paragraph[], largest: number, room: Size, type: Typesetter): Line[] {
  for (let size = largest; size > SMALLEST_SIZE; size *= SHRINK) {
    const { lines, splitsWord } = wrap(paragraphs, size, room.width, type)
    if (heightOf(lines) <= room.height && (!splitsWord || size <= SPLITTING_SIZE)) return lines
  }
  const { lines } = wrap(paragraphs, SMALLEST_SIZE, room.width, type)
  if (heightOf(lines) <= room.height) return lines
  let used = SMALLEST_SIZE * LEADING
  return [
    ...lines.filter((line) => (used += leadOf(line)) <= room.height),
    { text: '…', size: SMALLEST_SIZE },
  ]
}

function drawLines(
  lines: readonly Line[],
  top: number,
  align: keyof typeof SHARE_LEFT_OF_X,
  type: Typesetter,
): Shape[] {
  let bottom = top
  return lines.map((line) => {
    const { box, ...text } = line
    bottom += leadOf(line)
    const y = bottom - (line.size * LEADING - type.capHeight(line)) / 2
    if (!box) return { kind: 'text', ...text, x: 0, y, align }
    return moved(box.shapes, -box.width * SHARE_LEFT_OF_X[align], y - Math.max(0, box.below - line.size / 10))
  })
}

/** Text centred on the origin, wrapped and shrunk to the room. What still does not fit ends in an ellipsis. */
export function fitText(
  paragraphs: readonly Paragraph[],
  largest: number,
  room: Size,
  type: Typesetter,
): Shape[] {
  const lines = largestFit(paragraphs, largest, room, type)
  return drawLines(lines, -heightOf(lines) / 2, 'center', type)
}

/** Shapes that hang down and to the right from the origin. */
export interface Block {
  height: number
  shapes: Shape[]
}

/** Text wrapped to a width, however long that makes it. It keeps to the side where the sheet's lines start. */
export function flowText(text: string, style: TextStyle, width: number, type: Typesetter): Block {
  const { lines } = wrap([{ text, font: style.font }], style.size, width, type)
  const shapes = type.isRightToLeft
    ? [moved(drawLines(lines, 0, 'right', type), width, 0)]
    : drawLines(lines, 0, 'left', type)
  return { height: heightOf(lines), shapes }
}
