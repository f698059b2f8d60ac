import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import type { Drawing } from '../../drawing'
import { listOf } from '../topic'
import {
  BLUE,
  box,
  circle,
  drawing,
  filled,
  line,
  PALE_ORANGE,
  squares,
  stroked,
  WHITE,
  written,
  type Point,
} from './pen'

// A label names the things one by one, so that a child who hears it has to count them too.

const CELL = 40
const RADIUS = 15
const FRAME_GAP = 14

export function scatteredDots(count: number, random: Random): Drawing {
  const columns = count > 6 ? 5 : 3
  const cells = random.sample(
    listOf(columns * 3, (cell) => cell),
    count,
  )
  const middle = (step: number): number => (step + 0.5) * CELL + random.int(-3, 3)
  const dots = cells.map((cell) =>
    circle([middle(cell % columns), middle(Math.floor(cell / columns))], RADIUS),
  )
  const list = dots.map(() => phrase('dot')).join(', ')
  return drawing(columns * CELL, 3 * CELL, phrase('Dots to count: {list}.', { list }), [filled(dots, BLUE)])
}

interface Frames {
  /** Dots of a second colour, after the first. */
  more?: number
  /** How many of the last are crossed out. */
  crossed?: number
  /** Five, or whole frames of ten. */
  cells?: number
  isNumbered?: boolean
}

export function tenFrames(count: number, { more = 0, crossed = 0, cells, isNumbered }: Frames = {}): Drawing {
  const total = count + more
  const size = cells ?? (total > 10 ? 20 : 10)
  const rows = size === 5 ? 1 : 2
  const corners = listOf(Math.ceil(size / 10), (frame): Point => [0, frame * (2 * CELL + FRAME_GAP)])
  const centres = listOf(total, (cell): Point => [
    ((cell % 5) + 0.5) * CELL,
    (Math.floor(cell / 5) + 0.5) * CELL + Math.floor(cell / 10) * FRAME_GAP,
  ])
  const dots = centres.map((centre) => circle(centre, RADIUS))
  const kept = total - crossed
  const crosses = centres
    .slice(kept)
    .map(([x, y]) => line([x - 15, y - 15], [x + 15, y + 15]) + line([x - 15, y + 15], [x + 15, y - 15]))
  const list = listOf(size, (cell) => {
    if (cell >= total) return phrase('empty')
    return cell >= kept ? phrase('crossed out') : cell >= count ? phrase('orange dot') : phrase('dot')
  }).join(', ')
  return drawing(
    5 * CELL,
    corners.length * (rows * CELL + FRAME_GAP) - FRAME_GAP,
    phrase('Boxes in rows: {list}.', { list }),
    [
      stroked(corners.map((corner) => box(corner, 5 * CELL, rows * CELL) + squares(corner, 5, rows, CELL))),
      filled(dots.slice(0, Math.min(count, kept)), BLUE),
      filled(dots.slice(count), PALE_ORANGE),
      filled(dots.slice(kept), WHITE),
      stroked(crosses, 3),
      ...(isNumbered
        ? centres.map((centre, cell) => written(cell + 1, centre, 17, cell < count ? WHITE : undefined))
        : []),
    ],
  )
}
