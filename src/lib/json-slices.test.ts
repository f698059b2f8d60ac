import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LIMITS } from './arcade/protocol/limits'
import { hasMoreValues, parsingJson } from './json-slices'
import { atOnce } from './slices'

function outcomeOf(parse: () => unknown) {
  try {
    return JSON.stringify(parse())
  } catch (fault) {
    return (fault as Error).name
  }
}

test('in pieces of any size, whole and damaged texts are read as JSON.parse reads them', () => {
  const texts = fc
    .tuple(fc.jsonValue({ maxDepth: 5 }), fc.nat(2))
    .map(([value, gap]) => JSON.stringify(value, null, gap))
  const damage = fc.option(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...'"\\,:[]{} 1')))
  fc.assert(
    fc.property(texts, damage, fc.nat(20), (whole, cut, piece) => {
      const at = cut ? cut[0] % whole.length : 0
      const text = cut ? whole.slice(0, at) + cut[2] + whole.slice(at + cut[1]) : whole
      expect(outcomeOf(() => atOnce(parsingJson(text, { piece })))).toBe(outcomeOf(() => JSON.parse(text)))
    }),
    { seed: 13, numRuns: 5000 },
  )
})

test('no name reaches a prototype', () => {
  const parsed = atOnce(parsingJson('{"__proto__":{"isHost":true}}', { piece: 1 }))
  expect([Object.getPrototypeOf(parsed), Object.keys(Object(parsed))]).toEqual([
    Object.prototype,
    ['__proto__'],
  ])
})

test.each([
  ['one long list', `[${'{},'.repeat(LIMITS.bodyMembers)}0]`],
  ['many short ones', `[${`[${'0,'.repeat(1000)}0],`.repeat(LIMITS.bodyValues / 1000)}0]`],
  ['lists in lists', `${'['.repeat(40)}"${'x'.repeat(70_000)}"${']'.repeat(40)}`],
])('%s is too intricate to be sent, and is read if the arcade stored it', (_, text) => {
  expect(() => atOnce(parsingJson(text))).toThrow(/too many parts/)
  expect(JSON.stringify(atOnce(parsingJson(text, { isOwn: true })))).toBe(text)
})

test('values are counted at every depth', () => {
  expect([4, 5].map((most) => hasMoreValues({ list: [1, { deep: 2 }] }, most))).toEqual([true, false])
})
