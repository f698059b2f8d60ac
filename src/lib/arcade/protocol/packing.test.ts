import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pack, unpack } from './packing'

const SEATS = Array.from({ length: 40 }, (_, at) => ({ playerId: `player-${at}` }))
const sent = (value) => unpack(Uint8Array.from(pack(value, SEATS)), SEATS)
const asJson = (value) => JSON.parse(JSON.stringify(value))

test.each([
  [0, 27, 28, 255, 256, 65_535, 65_536, 2 ** 24, 2 ** 32 - 1, 2 ** 32, -1, -0, 0.5, NaN, Infinity],
  ['', 'twice', 'twice', 'Zoë', 'Zoë', '\ud800', '\ufeff', '\n', 'x'.repeat(70_000), 'player-0', 'player-39'],
  [undefined, null, true, false, [], {}, { gone: undefined, kept: [undefined] }],
  [JSON.parse('{"__proto__":{"isHost":true}}'), { 'player-3': 'player-3', é: 1 }],
])('arrives as JSON would: %#', (...values) => {
  expect(sent(values)).toEqual(asJson(values))
  expect(JSON.stringify(sent(values))).toBe(JSON.stringify(values))
})

test('any JSON arrives as it was', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.jsonValue(), (...values) => {
      expect(JSON.stringify(sent(values))).toBe(JSON.stringify(values))
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('a player and a word said before take one byte each', () => {
  expect(pack(['tens', 'player-1', 'tens'], SEATS.slice(0, 2))).toEqual([
    0x23,
    0x64,
    ...Buffer.from('tens'),
    0x81,
    0x82,
  ])
})
