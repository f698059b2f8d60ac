import { POINTS, type Size } from '@/lib/print/paper'
import { BLACK, type Shape } from '@/lib/print/shapes'
import type { Box, Point } from '@/lib/soroban/geometry'

const HAIRLINE = { stroke: BLACK, strokeWidth: 0.25 }
const CUT_MARK = 3 * POINTS.mm
const REGISTRATION_INSET = 0.3 * POINTS.in
const CROSS = 5
const ROUNDING = 1e-6

/** How far a mark can run from a corner, one way, before it meets a card. */
function reach(corner: Point, axis: 'x' | 'y', sign: number, cards: readonly Box[]): number {
  const [along, across, breadth] =
    axis === 'x' ? (['width', 'y', 'height'] as const) : (['height', 'x', 'width'] as const)
  const gaps = cards
    .filter(
      (card) =>
        corner[across] > card[across] - ROUNDING && corner[across] < card[across] + card[breadth] + ROUNDING,
    )
    .map((card) => (sign > 0 ? card[axis] - corner[axis] : corner[axis] - card[axis] - card[along]))
  return Math.min(CUT_MARK, ...gaps.filter((gap) => gap > -ROUNDING))
}

export function cutMarks(cards: readonly Box[]): Shape[] {
  const corners = cards.flatMap(({ x, y, width, height }) =>
    [0, 1].flatMap((right) =>
      [0, 1].map((low) => ({ x: x + right * width, y: y + low * height, dx: right || -1, dy: low || -1 })),
    ),
  )
  return corners.flatMap(({ x, y, dx, dy }) =>
    [
      { x2: x + dx * reach({ x, y }, 'x', dx, cards), y2: y },
      { x2: x, y2: y + dy * reach({ x, y }, 'y', dy, cards) },
    ]
      .filter(({ x2, y2 }) => Math.hypot(x2 - x, y2 - y) > ROUNDING)
      .map((end): Shape => ({ kind: 'line', x1: x, y1: y, ...end, ...HAIRLINE })),
  )
}

export function registrationMarks({ width, height }: Size): Shape[] {
  return [REGISTRATION_INSET, width - REGISTRATION_INSET].flatMap((x) =>
    [REGISTRATION_INSET, height - REGISTRATION_INSET].flatMap((y): Shape[] => [
      { kind: 'circle', x, y, radius: 0.6 * CROSS, ...HAIRLINE },
      { kind: 'line', x1: x - CROSS, y1: y, x2: x + CROSS, y2: y, ...HAIRLINE },
      { kind: 'line', x1: x, y1: y - CROSS, x2: x, y2: y + CROSS, ...HAIRLINE },
    ]),
  )
}
