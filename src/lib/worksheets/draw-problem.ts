import { BLACK, type Shape } from '@/lib/print/shapes'
import type { Shown } from './aids'
import { digitsOf, PRINTED_SIGN, type Problem } from './problem'

// A problem is drawn with digits of size `EM`, leftwards from the right edge of its ones, and scaled on the page.
export const EM = 10
const ROW = 13
const SCRATCH_ROW = 10
const HINT_ROW = 10
const NARROW_COLUMN = 14
/** Leaves room for a ten-frame, or for both marks of a column that borrows and lends. */
const WIDE_COLUMN = 22
const SQUARE = 4
const FRAME_STEP = 2 * SQUARE + 1.5
const NUMBER_SIZE = 6.5
/** From the ones up. Pale enough to write on, in grey too. */
const PLACE_COLORS = ['#dbeafe', '#dcfce7', '#fef9c3', '#fce7f3', '#ede9fe', '#ffedd5']
const GRID = { stroke: '#999999', strokeWidth: 0.3 }
const BOX = { stroke: '#333333', strokeWidth: 0.45 }

export interface Item {
  problem: Problem
  shown: Shown
  number: number
}

/** The room that any of a printout's problems needs, so that all have one scale and line up. */
export interface Frame {
  column: number
  /** Where the top operand's row begins. */
  top: number
  width: number
  height: number
}

export function frameFor(items: readonly Item[]): Frame {
  const most = (measure: (item: Item) => number | boolean): number =>
    items.reduce((largest, item) => Math.max(largest, Number(measure(item))), 0)
  const hints = most(({ shown }) => shown.borrowingHints.length > 0)
  const frames = most(({ shown }) => shown.tenFrames.length > 0)
  const scratch = most(({ shown }) => shown.carryBoxes || shown.borrowNotation)
  const column = hints || frames ? WIDE_COLUMN : NARROW_COLUMN
  const top = hints * HINT_ROW + scratch * SCRATCH_ROW
  const numberWidth = most(({ shown, number }) => shown.problemNumbers && `${number}.`.length) * 4
  return {
    column,
    top,
    width: most(({ problem }) => digitsOf(problem)) * column + Math.max(column, numberWidth + 4),
    height: top + 3 * ROW + 1 + frames * 2 * FRAME_STEP,
  }
}

function tenFrame(x: number, y: number): Shape {
  const uprights = [1, 2, 3, 4].map((at) => `M${x + at * SQUARE} ${y}v${2 * SQUARE}`).join('')
  const outline = `M${x} ${y}h${5 * SQUARE}v${2 * SQUARE}h${-5 * SQUARE}z`
  return {
    kind: 'path',
    d: `${outline}M${x} ${y + SQUARE}h${5 * SQUARE}${uprights}`,
    ...BOX,
    strokeWidth: 0.3,
  }
}

/** An arrow over the line at `x`, from the column that lends to the one that borrows. */
function hint(x: number, y: number): Shape[] {
  const tip = `${x + 6} ${y - 5.5}`
  return [
    { kind: 'text', text: '−1', x: x - 0.8, y: y - 1, size: 5, align: 'right' },
    { kind: 'text', text: '+10', x: x + 0.8, y: y - 1, size: 5 },
    { kind: 'path', d: `M${x - 5} ${y - 5.5}Q${x} ${y - 12} ${tip}m-0.4 -2.6L${tip}l-2.6 -0.3`, ...BOX },
  ]
}

export function drawProblem({ problem, shown, number }: Item, { column, top }: Frame): Shape[] {
  const digits = digitsOf(problem)
  const isSum = problem.operator === '+'
  const places = [...Array(digits).keys()]
  // As wide as any answer could be, so that the boxes give nothing away.
  const answerPlaces = isSum ? [...places, digits] : places
  const left = (place: number): number => -(place + 1) * column
  const line = top + 2 * ROW
  const cell = (place: number, y: number, height: number, inset: number, paint: object): Shape => {
    const fill = shown.placeValueColors ? PLACE_COLORS[place] : undefined
    return { kind: 'rect', x: left(place) + inset, y, width: column - 2 * inset, height, fill, ...paint }
  }
  const symbol = (text: string, place: number, row: number): Shape => {
    const [x, y] = [left(place) + column / 2, top + (row + 0.78) * ROW]
    return { kind: 'text', text, x, y, size: EM, align: 'center' }
  }

  const shapes: Shape[] = []
  if (shown.cellBorders || shown.placeValueColors)
    for (const place of places)
      for (const y of [top, top + ROW]) shapes.push(cell(place, y, ROW, 0, shown.cellBorders ? GRID : {}))
  const scratched = shown.carryBoxes ? answerPlaces.slice(1) : shown.borrowNotation ? places : []
  for (const place of scratched)
    shapes.push(cell(place, top - SCRATCH_ROW + 0.5, 8, column / 6, { ...BOX, dash: [1.2, 0.8] }))
  if (shown.answerBoxes)
    for (const place of answerPlaces) shapes.push(cell(place, line + 2, ROW - 1, 0.6, BOX))
  for (const place of shown.tenFrames)
    for (const step of [0, FRAME_STEP]) shapes.push(tenFrame(left(place) + 1, line + ROW + 2.5 + step))
  for (const place of shown.borrowingHints)
    shapes.push(...hint(left(place), top - (shown.borrowNotation ? SCRATCH_ROW : 0)))
  if (shown.problemNumbers) {
    const [x, y] = [left(digits - 1) - Math.max(4, column - 4 * `${number}.`.length), top + NUMBER_SIZE]
    shapes.push({
      kind: 'text',
      text: `${number}.`,
      x,
      y,
      size: NUMBER_SIZE,
      align: 'right',
      fill: '#555555',
    })
  }
  for (const [row, operand] of [problem.a, problem.b].entries())
    [...String(operand)].forEach((digit, at, all) => shapes.push(symbol(digit, all.length - 1 - at, row)))
  return [
    ...shapes,
    symbol(PRINTED_SIGN[problem.operator], digits, 1),
    { kind: 'line', x1: left(digits), y1: line, x2: 0, y2: line, stroke: BLACK, strokeWidth: 1 },
  ]
}
