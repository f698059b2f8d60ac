import { phrase } from '@/lib/language/phrase'
import type { Drawing } from '../../drawing'
import { digitAt } from '../columns'
import { listOf } from '../topic'
import { box, drawing, filled, INK, PALE_BLUE, PALE_ORANGE, squares, stroked, type Point } from './pen'

const CUBE = 10
const ROD = 10 * CUBE
const GAP = 8
const PALE_GREEN = '#b5e3a8'

/** Base-ten blocks for a number below 1000. Hundreds stand in two rows, so that they fit a phone. */
export function blocks(value: number): Drawing {
  const [hundreds, tens, ones] = [digitAt(value, 2), digitAt(value, 1), digitAt(value, 0)]
  const rows = hundreds > 2 ? 2 : 1
  const height = rows * (ROD + GAP) - GAP
  const tensLeft = Math.ceil(hundreds / rows) * (ROD + GAP) + (hundreds > 0 ? GAP : 0)
  const onesLeft = tensLeft + tens * (CUBE + GAP) + (tens > 0 ? GAP : 0)
  const flats = listOf(hundreds, (at): Point => [
    Math.floor(at / rows) * (ROD + GAP),
    (at % rows) * (ROD + GAP),
  ])
  const rods = listOf(tens, (at): Point => [tensLeft + at * (CUBE + GAP), 0])
  const cubes = listOf(ones, (at): Point => [
    onesLeft + Math.floor(at / 5) * (CUBE + GAP),
    ROD - CUBE - (at % 5) * (CUBE + GAP),
  ])
  const list = [
    ...flats.map(() => phrase('hundred')),
    ...rods.map(() => phrase('ten')),
    ...cubes.map(() => phrase('one')),
  ].join(', ')
  return drawing(
    onesLeft + Math.ceil(ones / 5) * (CUBE + GAP) - GAP,
    height,
    phrase('Blocks: {list}.', { list }),
    [
      filled(
        flats.map((corner) => box(corner, ROD, ROD)),
        PALE_GREEN,
        1.5,
      ),
      filled(
        rods.map((corner) => box(corner, CUBE, ROD)),
        PALE_BLUE,
        1.5,
      ),
      filled(
        cubes.map((corner) => box(corner, CUBE, CUBE)),
        PALE_ORANGE,
        1.5,
      ),
      stroked(
        [
          ...flats.map((corner) => squares(corner, 10, 10, CUBE)),
          ...rods.map((corner) => squares(corner, 1, 10, CUBE)),
        ],
        0.6,
        INK,
      ),
    ],
  )
}
