import { plainText } from '@/lib/notation/plain'
import { hasNotation, stretchesOf } from '@/lib/notation/stretches'
import { termsOf } from '@/lib/notation/terms'
import type { FontName } from './fonts'
import { lineBox, moved, type Box } from './formula'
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

/** With spaces that do not break in each formula that can be drawn, so that it is wrapped as one word. */
const unbroken = (text: string): string =>
  stretchesOf(text)
    .map(({ source, tex }) => (tex && termsOf(tex) ? source.replace(/\s+/g, '\u00a0') : source))
    .join('')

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
    const boxOf = (piece: string): Box | undefined =>
      hasNotation(piece) ? lineBox(piece, style, type) : undefined
    const measure = (piece: string): number => boxOf(piece)?.width ?? type.width(piece, style)
    const split = (word: string): string[] => {
      if (measure(word) <= width) return [word]
      splitsWord = true
      return fill(lettersOf(plainText(word)), '', width, measure)
    }
    return unbroken(text)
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

function drawLines(lines: readonly Line[], top: number, align: 'left' | 'center', type: Typesetter): Shape[] {
  let bottom = top
  return lines.map((line) => {
    const { box, ...text } = line
    bottom += leadOf(line)
    const y = bottom - (line.size * LEADING - type.capHeight(line)) / 2
    if (!box) return { kind: 'text', ...text, x: 0, y, align }
    return moved(
      box.shapes,
      align === 'left' ? 0 : -box.width / 2,
      y - Math.max(0, box.below - line.size / 10),
    )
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

/** Text wrapped to a width, however long that makes it. */
export function flowText(text: string, style: TextStyle, width: number, type: Typesetter): Block {
  const { lines } = wrap([{ text, font: style.font }], style.size, width, type)
  return { height: heightOf(lines), shapes: drawLines(lines, 0, 'left', type) }
}
