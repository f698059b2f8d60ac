import type { FontName } from './fonts'
import type { Size } from './paper'
import { lettersOf } from './runs'
import type { Shape, TextStyle } from './shapes'
import type { Typesetter } from './typesetter'

export interface Paragraph {
  text: string
  font?: FontName
  /** Its size as a share of the whole text's. 1 unless given. */
  share?: number
}

interface Line extends TextStyle {
  text: string
}

export const SMALLEST_SIZE = 6
/** Below this size, splitting a long word reads better than shrinking further. */
const SPLITTING_SIZE = 10
const LEADING = 1.3
const SHRINK = 0.92

const heightOf = (lines: readonly Line[]): number => lines.reduce((sum, { size }) => sum + size * LEADING, 0)

/** As many pieces on each line as fit. */
function fill(pieces: string[], joint: string, width: number, measure: (text: string) => number): string[] {
  const lines: string[][] = []
  let used = Infinity
  for (const piece of pieces) {
    used += measure(joint) + measure(piece)
    if (used <= width) lines.at(-1)?.push(piece)
    else {
      lines.push([piece])
      used = measure(piece)
    }
  }
  return lines.map((line) => line.join(joint))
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
    const measure = (piece: string): number => type.width(piece, style)
    const split = (word: string): string[] => {
      if (measure(word) <= width) return [word]
      splitsWord = true
      return fill(lettersOf(word), '', width, measure)
    }
    return text
      .split(/\r\n?|\n/)
      .flatMap((row) =>
        fill(
          row
            .trim()
            .split(/[ \t]+/)
            .flatMap(split),
          ' ',
          width,
          measure,
        ),
      )
      .map((line) => ({ ...style, text: line }))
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
  const most = Math.floor(room.height / (SMALLEST_SIZE * LEADING))
  return lines.length <= most ? lines : [...lines.slice(0, most - 1), { text: '…', size: SMALLEST_SIZE }]
}

/** Text centred on the origin, wrapped and shrunk to the room. What still does not fit ends in an ellipsis. */
export function fitText(
  paragraphs: readonly Paragraph[],
  largest: number,
  room: Size,
  type: Typesetter,
): Shape[] {
  const lines = largestFit(paragraphs, largest, room, type)
  let bottom = -heightOf(lines) / 2
  return lines.map((line) => {
    bottom += line.size * LEADING
    const y = bottom - (line.size * LEADING - type.capHeight(line)) / 2
    return { kind: 'text', ...line, x: 0, y, align: 'center' }
  })
}
