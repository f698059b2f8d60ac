import { worded } from '@/lib/language/words'
import type { Size } from '@/lib/print/paper'
import type { Shape, Text } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import type { Item } from './draw-problem'
import { answerOf, digitsOf, PRINTED_SIGN } from './problem'
import { HEADER, MARGIN, squeezed, type Sheet } from './sheet'

const SIZE = 9
const LINE = 13
const NUMBER_WIDTH = 28
const GAP = 10
const MOST_ACROSS = 5

/** The key's pages, each drawn when it is called. A sheet's answers are never split between two. */
export function keyPages(sheets: readonly Sheet[], size: Size, type: Typesetter): (() => Shape[])[] {
  const room = size.width - 2 * MARGIN
  const digits = Math.max(
    ...sheets.map(({ items }) => Math.max(...items.map((one) => digitsOf(one.problem)))),
  )
  const longest = '0'.repeat(digits)
  const needed = NUMBER_WIDTH + GAP + type.width(`${longest} + ${longest} = 0${longest}`, { size: SIZE })
  const across = Math.min(MOST_ACROSS, Math.floor(room / needed))

  const drawAnswer = ({ problem, number }: Item, at: number, top: number): Shape[] => {
    const x = MARGIN + (at % across) * (room / across) + NUMBER_WIDTH
    const y = top + (2 + Math.floor(at / across)) * LINE
    const text = `${problem.a} ${PRINTED_SIGN[problem.operator]} ${problem.b} = ${answerOf(problem)}`
    return [
      { kind: 'text', text: `${number}.`, x: x - 4, y, size: SIZE - 1, align: 'right', fill: '#555555' },
      { kind: 'text', text, x, y, size: SIZE },
    ]
  }
  const drawSheet = ({ keyHeading, items }: Sheet, top: number): Shape[] => {
    const text = worded(keyHeading)
    const heading: Text = { kind: 'text', text, x: MARGIN, y: top + 11, size: 10, font: 'DejaVu Sans Bold' }
    return [squeezed(heading, room, type), ...items.flatMap((item, at) => drawAnswer(item, at, top))]
  }

  const pages: { sheet: Sheet; top: number }[][] = []
  let top = Infinity
  for (const sheet of sheets) {
    const height = (1 + Math.ceil(sheet.items.length / across)) * LINE
    if (top + height > size.height - MARGIN) {
      pages.push([])
      top = MARGIN + HEADER
    }
    pages.at(-1)?.push({ sheet, top })
    top += height + GAP
  }
  return pages.map((placed) => () => placed.flatMap((one) => drawSheet(one.sheet, one.top)))
}
