import { expect, test } from 'vitest'
import { validators } from '@/arcade-games/validators'
import { ANY_GAME, browse } from './browse'
import { popularityOf } from './popularity'
import { servedOf } from './serving'

const DAY = 24 * 60 * 60 * 1000

test.each([
  [0, 0, null, 365, 0],
  [0, 0, null, 0, 20],
  [0, 0, null, 182.5, 10],
  [1000, 0, null, 400, 40],
  [31, 0, null, 400, 20],
  [0, 500, null, 400, 10],
  [0, 0, 2.5, 400, 15],
  [9000, 9000, 5, -1, 100],
])(
  '%i starts, %i finishes and %s stars after %d days are a popularity of %i',
  (starts, finishes, stars, days, popularity) => {
    expect(popularityOf({ starts, finishes, stars }, days * DAY)).toBe(popularity)
  },
)

test.each([
  ['the last to be listed', {}, {}, 'new'],
  ['one that was rolled back to', { rollbackTo: 'old', rollbackAt: 100 * DAY }, {}, 'old'],
  ['the last, until a rollback is due', { rollbackTo: 'old', rollbackAt: 100 * DAY + 1 }, {}, 'new'],
  ['a deprecated one, for 30 days', {}, { new: 70 * DAY + 1 }, 'new'],
  ['the one before, after that', {}, { new: 70 * DAY }, 'old'],
  [
    'the last, if the one rolled back to has run out',
    { rollbackTo: 'old', rollbackAt: 0 },
    { old: DAY },
    'new',
  ],
  ['none, when all have run out', {}, { old: DAY, new: DAY }, undefined],
])('new games get %s', (_, rollback, deprecated: Record<string, number>, served) => {
  const listed = ['old', 'new'].map((contentHash, statusAt) => ({
    contentHash,
    statusAt,
    deprecatedAt: deprecated[contentHash] ?? null,
  }))
  expect(servedOf({ rollbackTo: null, rollbackAt: null, ...rollback }, listed, 100 * DAY)?.contentHash).toBe(
    served,
  )
})

const game = (name: string, more: object) => ({
  ...validators.matching.manifest,
  name,
  displayName: name,
  description: '',
  chips: [],
  ...more,
})
const GAMES = [
  game('Zoo', { category: 'dice', ages: [4, 6], minPlayers: 1, maxPlayers: 1, chips: ['Adding'] }),
  game('Éclair', {
    category: undefined,
    ages: undefined,
    minPlayers: 2,
    maxPlayers: 4,
    playerCounts: [2, 4],
    description: 'Bake a cake',
  }),
  game('Ants', { category: 'dice', ages: [7, 9], minPlayers: 2, maxPlayers: 3 }),
]
const STANDINGS = new Map([
  ['Zoo', { addedAt: 1, popularity: 5 }],
  ['Éclair', { addedAt: 3, popularity: 1 }],
  ['Ants', { addedAt: 2, popularity: 9 }],
])

test.each([
  [{}, 'Zoo Éclair Ants'],
  [{ search: ' CAKE ecl' }, 'Éclair'],
  [{ category: 'other' }, 'Éclair'],
  [{ tag: 'Adding' }, 'Zoo'],
  [{ age: '7' }, 'Éclair Ants'],
  [{ players: '3' }, 'Ants'],
  [{ category: 'dice', players: '4' }, ''],
  [{ order: 'name' }, 'Ants Éclair Zoo'],
  [{ order: 'newest' }, 'Éclair Ants Zoo'],
  [{ order: 'popularity' }, 'Ants Zoo Éclair'],
])('browsing for %j finds "%s"', (wanted, names) => {
  expect(
    browse(GAMES, STANDINGS, { ...ANY_GAME, ...wanted })
      .map(({ name }) => name)
      .join(' '),
  ).toBe(names)
})
