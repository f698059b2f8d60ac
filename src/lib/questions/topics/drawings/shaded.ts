import { phrase } from '@/lib/language/phrase'
import type { Drawing } from '../../drawing'
import { listOf } from '../topic'
import { box, drawing, filled, PALE_BLUE, PALE_ORANGE, squares, stroked, wedge, WHITE, written } from './pen'

export type Fraction = readonly [top: number, bottom: number]

const BAR = { width: 240, height: 44, gap: 10 }

const partsOf = ([top, bottom]: Fraction): string =>
  listOf(bottom, (part) => (part < top ? phrase('shaded') : phrase('plain'))).join(', ')

export function shadedCircle([top, bottom]: Fraction): Drawing {
  const parts = listOf(bottom, (part) =>
    wedge([70, 70], 68, (360 * part) / bottom, (360 * (part + 1)) / bottom),
  )
  return drawing(140, 140, phrase('A circle in equal parts: {list}.', { list: partsOf([top, bottom]) }), [
    filled(parts.slice(0, top), PALE_BLUE),
    filled(parts.slice(top), WHITE),
  ])
}

/** One bar under another. Where there are several, each has its fraction beside it. */
export function shadedBars(...fractions: Fraction[]): Drawing {
  const left = fractions.length > 1 ? 66 : 0
  const shapes = fractions.flatMap(([top, bottom], row) => {
    const [y, width] = [row * (BAR.height + BAR.gap), BAR.width / bottom]
    const parts = listOf(bottom, (part) => box([left + part * width, y], width, BAR.height))
    const name = left > 0 ? [written(`${top}/${bottom}`, [30, y + BAR.height / 2], 19)] : []
    return [filled(parts.slice(0, top), PALE_BLUE), filled(parts.slice(top), WHITE), ...name]
  })
  const label =
    left > 0
      ? phrase('Bars of the same length, shaded to show {list}.', {
          list: fractions.map((each) => each.join('/')).join(', '),
        })
      : phrase('A bar in equal parts: {list}.', { list: fractions.map(partsOf).join() })
  return drawing(left + BAR.width, fractions.length * (BAR.height + BAR.gap) - BAR.gap, label, shapes)
}

/** A bar whose equal parts each hold `share`. */
export function sharedBar(fraction: Fraction, share: number): Drawing {
  const { width, height, shapes } = shadedBars(fraction)
  const [top, bottom] = fraction
  const shares = listOf(bottom, (part) => written(share, [((part + 0.5) * width) / bottom, height / 2], 15))
  return drawing(
    width,
    height,
    phrase('A bar in {bottom} parts of {share}, with {top} shaded.', { top, bottom, share }),
    [...shapes, ...shares],
  )
}

export function hundredSquare(shaded: number): Drawing {
  const [size, columns, rest] = [16, Math.floor(shaded / 10), shaded % 10]
  const list = [...listOf(columns, () => phrase('column')), ...listOf(rest, () => phrase('square'))].join(
    ', ',
  )
  return drawing(10 * size, 10 * size, phrase('A hundred square, with these shaded: {list}.', { list }), [
    filled(
      [box([0, 0], columns * size, 10 * size), box([columns * size, 0], size, rest * size)],
      PALE_BLUE,
      1,
    ),
    stroked([squares([0, 0], 10, 10, size)], 1),
    stroked([box([0, 0], 10 * size, 10 * size)]),
  ])
}

/** Rows of squares, with those after `split` in a second colour. */
export function array(rows: number, columns: number, split = rows): Drawing {
  const size = 16
  return drawing(
    columns * size,
    rows * size,
    phrase('{rows} rows of {columns} squares.', { rows, columns }),
    [
      filled([box([0, 0], columns * size, split * size)], PALE_BLUE),
      filled(
        split < rows ? [box([0, split * size], columns * size, (rows - split) * size)] : [],
        PALE_ORANGE,
      ),
      stroked([squares([0, 0], columns, rows, size)], 1),
    ],
  )
}
