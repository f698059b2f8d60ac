import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planTables } from './table-plan'

const singles = (count: number) => Array.from({ length: count }, (_, at) => [at])

test.each([
  [28, 4, true, '4444444'],
  [29, 4, true, '44444333'],
  [5, 4, true, '32'],
  [7, 2, true, '2221'],
  [10, 4, false, '442'],
])('%i pupils at tables of %i', (count, size, isEven, expected) => {
  expect(
    planTables(singles(count), size, isEven)
      .map(({ length }) => length)
      .join(''),
  ).toBe(expected)
})

test('everybody sits once, with those who share their device, and no table is too full', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 30 }),
      fc.integer({ min: 3, max: 8 }),
      fc.boolean(),
      (lengths, size, isEven) => {
        const parties = lengths.map((length, party) => Array.from({ length }, (_, at) => `${party}.${at}`))
        const tables = planTables(parties, size, isEven)
        expect(tables.flat().sort()).toEqual(parties.flat().sort())
        expect(
          parties.filter((party) => !tables.some((table) => party.every((one) => table.includes(one)))),
        ).toEqual([])
        expect(tables.filter(({ length }) => length > size)).toEqual([])
      },
    ),
    { seed: 19 },
  )
})
