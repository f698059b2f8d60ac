import { phrase } from '@/lib/language/phrase'
import type { Drawing } from '../../drawing'
import {
  drawing,
  filled,
  line,
  PALE_BLUE,
  PALE_ORANGE,
  polygon,
  stroked,
  toward,
  wedge,
  written,
  type Point,
  type Shape,
} from './pen'

const ARM = 95
const CENTRE: Point = [100, 100]

/** One angle, with its first arm turned by `turn`. */
export function angle(degrees: number, turn: number): Drawing {
  const hour = Math.round(turn / 30) || 12
  const corner = polygon(
    CENTRE,
    toward(CENTRE, 24, turn),
    toward(CENTRE, 24 * Math.SQRT2, turn + 45),
    toward(CENTRE, 24, turn + 90),
  )
  return drawing(
    200,
    200,
    phrase('An angle of {degrees} degrees, with one arm pointing to {hour} o’clock.', { degrees, hour }),
    [
      filled([degrees === 90 ? corner : wedge(CENTRE, 32, turn, turn + degrees)], PALE_ORANGE, 1.5),
      stroked([line(toward(CENTRE, ARM, turn), CENTRE, toward(CENTRE, ARM, turn + degrees))], 4),
    ],
  )
}

/** An angle's arc and its size, or a question mark for the one that is asked. */
function marked(corner: Point, from: number, size: number, isAsked: boolean): Shape[] {
  return [
    filled([wedge(corner, 22, from, from + size)], isAsked ? PALE_ORANGE : PALE_BLUE, 1.5),
    written(isAsked ? '?' : `${size}°`, toward(corner, size < 55 ? 60 : 46, from + size / 2), 17),
  ]
}

/** Angles side by side that make up a straight line or a whole turn. The last is asked. */
export function anglesAtPoint(known: number[], whole: 180 | 360): Drawing {
  const starts = [270]
  for (const size of known) starts.push((starts.at(-1) ?? 0) + size)
  const end = 270 + whole
  const list = known.map((size) => `${size}°`).join(', ')
  const label =
    whole === 180
      ? phrase('Angles on a straight line: {list} and the missing one.', { list })
      : phrase('Angles around a point: {list} and the missing one.', { list })
  return drawing(200, whole === 180 ? 106 : 200, label, [
    ...starts.flatMap((from, at) => marked(CENTRE, from, known[at] ?? end - from, at === known.length)),
    stroked(
      [...starts, end].map((degrees) => line(CENTRE, toward(CENTRE, ARM, degrees))),
      3,
    ),
  ])
}

/** The angles at its base are given, and are under 90°. The top one is asked. */
export function triangleAngles(left: number, right: number): Drawing {
  const run = (degrees: number): number => 1 / Math.tan((degrees * Math.PI) / 180)
  const height = Math.min(190, 260 / (run(left) + run(right)))
  const [a, b, top]: [Point, Point, Point] = [
    [0, height],
    [height * (run(left) + run(right)), height],
    [height * run(left), 0],
  ]
  return drawing(
    b[0],
    height,
    phrase('Angles in a triangle: {left}°, {right}° and the missing one.', { left, right }),
    [
      ...marked(a, 90 - left, left, false),
      ...marked(b, 270, right, false),
      ...marked(top, 90 + right, 180 - left - right, true),
      stroked([polygon(a, b, top)], 3),
    ],
  )
}
