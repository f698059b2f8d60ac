import { phrase } from '@/lib/language/phrase'
import type { Drawing } from '../../drawing'
import { listOf } from '../topic'
import {
  box,
  drawing,
  filled,
  line,
  PALE_BLUE,
  PALE_ORANGE,
  polygon,
  stroked,
  written,
  type Point,
  type Shape,
} from './pen'

/** Room for the lengths of the sides. */
const SIDE = 56
const TOP = 26

/** Draws to scale. `at` turns centimetres from the top left into a point. */
function figure(
  width: number,
  height: number,
  label: string,
  draw: (at: (x: number, y: number) => Point) => Shape[],
): Drawing {
  const scale = Math.min(190 / width, 130 / height)
  return drawing(
    width * scale + 2 * SIDE,
    height * scale + 2 * TOP,
    label,
    draw((x, y) => [SIDE + x * scale, TOP + y * scale]),
  )
}

const BESIDE = { above: [0, -14], below: [0, 14], left: [-30, 0], right: [30, 0] } as const

function length(cm: number, [x, y]: Point, side: keyof typeof BESIDE): Shape {
  return written(phrase('{cm} cm', { cm }), [x + BESIDE[side][0], y + BESIDE[side][1]], 17)
}

export function rectangle(width: number, height: number): Drawing {
  return figure(
    width,
    height,
    phrase('A rectangle, {width} cm wide and {height} cm high.', { width, height }),
    (at) => [
      filled([polygon(at(0, 0), at(width, 0), at(width, height), at(0, height))], PALE_BLUE),
      length(width, at(width / 2, 0), 'above'),
      length(height, at(0, height / 2), 'left'),
    ],
  )
}

export function rightTriangle(width: number, height: number): Drawing {
  return figure(
    width,
    height,
    phrase('A right-angled triangle, {width} cm wide and {height} cm high.', { width, height }),
    (at) => [
      filled([polygon(at(0, 0), at(width, height), at(0, height))], PALE_BLUE),
      stroked([box(at(0, height), 10, -10)], 1.5),
      length(width, at(width / 2, height), 'below'),
      length(height, at(0, height / 2), 'left'),
    ],
  )
}

/** An L whose upright is `top` wide, and whose foot is `foot` high. */
export function lShape(width: number, height: number, top: number, foot: number): Drawing {
  const label = phrase(
    'An L shape, {width} cm wide and {height} cm high. Its top is {top} cm wide, and its foot is {foot} cm high.',
    { width, height, top, foot },
  )
  return figure(width, height, label, (at) => [
    filled(
      [
        polygon(
          at(0, 0),
          at(top, 0),
          at(top, height - foot),
          at(width, height - foot),
          at(width, height),
          at(0, height),
        ),
      ],
      PALE_BLUE,
    ),
    length(top, at(top / 2, 0), 'above'),
    length(width, at(width / 2, height), 'below'),
    length(height, at(0, height / 2), 'left'),
    length(foot, at(width, height - foot / 2), 'right'),
  ])
}

/** A ribbon that lies along a ruler of 12 cm. */
export function ruler(from: number, to: number): Drawing {
  const xOf = (cm: number): number => 14 + cm * 26
  return drawing(
    xOf(12) + 14,
    84,
    phrase('A ribbon on a ruler. It starts at {from} and goes along: {list}.', {
      from,
      list: listOf(to - from, () => phrase('centimetre')).join(', '),
    }),
    [
      filled([box([xOf(from), 6], xOf(to) - xOf(from), 22)], PALE_BLUE),
      filled([box([0, 32], xOf(12) + 14, 50)], PALE_ORANGE),
      stroked(listOf(13, (cm) => line([xOf(cm), 32], [xOf(cm), 46]))),
      ...listOf(13, (cm) => written(cm, [xOf(cm), 61], 14)),
    ],
  )
}
