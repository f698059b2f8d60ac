import { expect, test } from 'vitest'
import { defineGrid, DIAGONALS, STRAIGHTS, turnGrid } from './grid'

const grid = defineGrid(5, 3)
const { named, nameOf } = grid

test('squares are numbered from the bottom left, and named in either case', () => {
  expect([0, 4, 5, 14].map(nameOf)).toEqual(['a1', 'e1', 'a2', 'e3'])
  expect(defineGrid(11, 11, 'A').nameOf(120)).toBe('K11')
  expect(['B2', 'f1', 'a4', ''].map(grid.find)).toEqual([6, undefined, undefined, undefined])
  expect(() => named('z9')).toThrow('no square z9')
})

test('a ray stops at the edge and does not wrap', () => {
  expect(grid.ray(named('c1'), [1, 0]).map(nameOf)).toEqual(['d1', 'e1'])
  expect(grid.ray(named('a2'), [-1, 1])).toEqual([])
})

test.each([
  ['a1', 'd1', undefined, ['b1', 'c1']],
  ['c3', 'a1', DIAGONALS, ['b2']],
  ['a1', 'a2', STRAIGHTS, []],
  ['c3', 'a1', STRAIGHTS, undefined],
  ['a1', 'c2', undefined, undefined],
  ['a1', 'a1', undefined, undefined],
])('the squares between %s and %s (case %#)', (from, to, directions, expected) => {
  expect(grid.between(named(from), named(to), directions)?.map(nameOf)).toEqual(expected)
})

test.each([
  [0, 'a3', 'a1', 'e1'],
  [1, 'a1', 'e1', 'e3'],
  [2, 'e1', 'e3', 'a3'],
  [-1, 'e3', 'a3', 'a1'],
])('turned by %i quarters, the corners down and then right are %s, %s and %s', (quarters, ...corners) => {
  const { width, height, squareAt } = turnGrid(grid, quarters)
  expect([squareAt(0, 0), squareAt(0, height - 1), squareAt(width - 1, height - 1)]).toEqual(
    corners.map(named),
  )
  expect(squareAt(width, 0)).toBeUndefined()
})
