import { expect, test } from 'vitest'
import { listed, starsFor } from './rules'

test.each([
  [64, 0],
  [65, 1],
  [84, 1],
  [85, 2],
  [100, 3],
])('with stars from 65, 85 and 100, a score of %i earns %i', (score, stars) => {
  expect(starsFor(score, [65, 85, 100])).toBe(stars)
})

test.each([
  [[], ''],
  [['Ana'], 'Ana'],
  [['Ana', 'Ben', 'Cal'], 'Ana, Ben and Cal'],
])('%j is listed as "%s"', (names, words) => {
  expect(listed(names)).toBe(words)
})
