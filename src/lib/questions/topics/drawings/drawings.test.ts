import { expect, test } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import type { Drawing } from '../../drawing'
import { listOf } from '../topic'
import { triangleAngles } from './angles'
import { beads } from './beads'
import { blocks } from './blocks'
import { clock } from './clock'
import { scatteredDots, tenFrames } from './counters'
import { rectangle, ruler } from './figures'
import { numberLine } from './number-line'
import { BLUE, ORANGE, PALE_BLUE, PALE_ORANGE, WHITE } from './pen'
import { shadedBars, shadedCircle } from './shaded'

// The topics' tests read a drawing's label. These hold its shapes to the same numbers.

/** The numbers in each separate outline of the shapes that have this paint. */
function outlines(
  { shapes }: Drawing,
  paint: { fill?: string; stroke?: string; strokeWidth?: number },
): number[][] {
  return shapes
    .flatMap((shape) =>
      shape.kind === 'path' && Object.entries(paint).every(([name, value]) => shape[name as 'fill'] === value)
        ? shape.d.split('M').slice(1)
        : [],
    )
    .map((outline) => outline.match(/-?[\d.]+/g)!.map(Number))
}

const xOf = ({ shapes }: Drawing, text: string): number =>
  shapes.flatMap((shape) => (shape.kind === 'text' && shape.text === text ? shape.x : []))[0]!
const bearing = ([x, y, toX, toY]: number[]): number =>
  ((Math.atan2(toX! - x!, y! - toY!) * 180) / Math.PI + 360) % 360

test('there are as many dots as are asked for, and none touches another', () => {
  for (const count of listOf(10, (at) => at + 1)) {
    const dots = outlines(scatteredDots(count, new Random(`${count}`)), { fill: BLUE })
    const touching = dots.filter(([x, y], at) =>
      dots.slice(at + 1).some(([a, b]) => Math.hypot(a! - x!, b! - y!) <= 32),
    )
    const frames = tenFrames(count, { more: 7 })
    expect(
      [dots, touching, outlines(frames, { fill: BLUE }), outlines(frames, { fill: PALE_ORANGE })].map(
        ({ length }) => length,
      ),
    ).toEqual([count, 0, count, 7])
  }
})

test('the areas of the blocks add up to their number', () => {
  for (const value of listOf(70, (at) => 11 + 7 * at)) {
    const areas = outlines(blocks(value), { strokeWidth: 1.5 }).map(
      ([, , width, height]) => (width! * height!) / 100,
    )
    expect(areas.reduce((sum, area) => sum + area)).toBe(value)
  }
})

test('both hands of a clock point to its time', () => {
  for (const time of listOf(102, (at) => 1 + 7 * at)) {
    const [short, long] = [ORANGE, BLUE].map((stroke) => bearing(outlines(clock(time), { stroke })[0]!))
    expect([Math.round(short! * 2), Math.round(long! / 6)]).toEqual([time, time % 60])
  }
})

test.each([
  [1, 2],
  [2, 3],
  [5, 8],
  [9, 10],
])('%i of %i parts are shaded, and the arrow is that far along', (top, bottom) => {
  for (const drawn of [shadedCircle([top, bottom]), shadedBars([top, bottom])])
    expect([PALE_BLUE, WHITE].map((fill) => outlines(drawn, { fill }).length)).toEqual([top, bottom - top])
  const line = numberLine(bottom, top, (mark) => mark % bottom === 0 && String(mark / bottom))
  const tip = outlines(line, { fill: ORANGE })[0]![0]!
  expect((tip - xOf(line, '0')) / (xOf(line, '1') - xOf(line, '0'))).toBeCloseTo(top / bottom)
})

test('figures are drawn to scale', () => {
  const [left, top, , , right, bottom] = outlines(rectangle(9, 4), { fill: PALE_BLUE })[0]!
  expect((right! - left!) / (bottom! - top!)).toBeCloseTo(9 / 4)
  const measured = ruler(2, 9)
  const [start, , length] = outlines(measured, { fill: PALE_BLUE })[0]!
  expect([start, start! + length!]).toEqual([xOf(measured, '2'), xOf(measured, '9')])
  const [ax, ay, bx, by, x, y] = outlines(triangleAngles(40, 75), { strokeWidth: 3 })[0]!
  expect([90 - bearing([ax!, ay!, x!, y!]), bearing([bx!, by!, x!, y!]) - 270].map(Math.round)).toEqual([
    40, 75,
  ])
})

test('the coloured beads of an abacus are worth its number', () => {
  for (const digit of listOf(10, (at) => at)) {
    const counted = outlines(beads(digit, 1), { fill: '#0173B2' })
    expect(counted.reduce((sum, [, y]) => sum + (y! < 50 ? 5 : 1), 0)).toBe(digit)
  }
})
