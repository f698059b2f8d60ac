import { expect, test } from 'vitest'
import { pairQueue } from './queue'
import { FIRST_RATING, isProvisional, ratingAfter } from './rating'
import { topPlaces } from './top-places'

const rated = (rating: number, deviation: number) => ({ rating, deviation, volatility: 0.06 })

test("Glickman's worked example", () => {
  const after = ratingAfter(rated(1500, 200), [
    { opponent: rated(1400, 30), score: 1 },
    { opponent: rated(1550, 100), score: 0 },
    { opponent: rated(1700, 300), score: 0 },
  ])
  // His paper rounds at each step.
  expect(Math.abs(after.rating - 1464.06)).toBeLessThan(0.011)
  expect(after.deviation).toBeCloseTo(151.52, 2)
  expect(after.volatility).toBeCloseTo(0.05999, 4)
})

test('a draw between equals moves neither, and makes both surer', () => {
  const after = ratingAfter(FIRST_RATING, [{ opponent: FIRST_RATING, score: 0.5 }])
  expect(after.rating).toBe(1500)
  expect(after.deviation).toBeLessThan(350)
})

test('a deviation over 110 is provisional', () => {
  expect([110, 110.1].map((deviation) => isProvisional({ deviation }))).toEqual([false, true])
})

test.each([
  ['within 200 at once', [1500, 1700], 0, [[1500, 1700]]],
  ['further apart not yet', [1500, 1701], 0, []],
  ['further apart after a wait', [1500, 1900], 10_000, [[1500, 1900]]],
  ['the longest waiting with the nearest', [1500, 1650, 1480], 0, [[1500, 1480]]],
])('the queue pairs %s', (_, ratings, now, pairs) => {
  const queue = ratings.map((rating, at) => ({ rating, since: at - ratings.length }))
  expect(pairQueue(queue, now, () => true).map((pair) => pair.map(({ rating }) => rating))).toEqual(pairs)
})

test.each([
  [[1, 2], [1]],
  [[1, 2, 2, 2], [1]],
  [
    [1, 1],
    [1, 1],
  ],
  [
    [1, 2, 3, 4, 5, 6, 7, 8],
    [1, 2, 3, 4],
  ],
])('of the places %j, everybody sees %j', (places, shown) => {
  expect(topPlaces(places.map((place) => ({ place }))).map(({ place }) => place)).toEqual(shown)
})
