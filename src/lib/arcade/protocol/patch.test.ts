import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyPatch, diff } from './patch'

const overWire = <Value>(value: Value): Value =>
  value === undefined ? value : JSON.parse(JSON.stringify(value))

test.each([
  [{ b: { c: 2 }, a: 1 }, { b: { c: 3 }, a: 1 }, [1, [0, 3]]],
  [{ a: 1 }, { a: null, b: { c: 0 } }, [0, null, 'b', { c: 0 }]],
  [{ a: 1, b: 2 }, { a: 1 }, [1, []]],
  [{ a: undefined, b: 2 }, { b: 3 }, [0, 3]],
  [
    [1, 2, 3],
    [1, 5],
    [-1, 2, 1, 5],
  ],
  [[1, 2], [3], [[3]]],
  [[1], [1, [2]], [1, [[2]]]],
  [{ a: [1] }, { a: [1] }, undefined],
])('from %j to %j is %j', (before, after, patch) => expect(diff(before, after)).toEqual(patch))

test('a patch that has crossed the wire turns any value into any other, and leaves the first alone', () => {
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, 0, 1, '', 'a'),
      fc.array(tie('json'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'length', '0', 'constructor'), tie('json'), {
        noNullPrototype: true,
      }),
    ),
  }))
  fc.assert(
    fc.property(json, json, (before, after) => {
      const copy = overWire(before)
      expect(JSON.stringify(sorted(applyPatch(before, overWire(diff(before, after)))))).toBe(
        JSON.stringify(sorted(after)),
      )
      expect(JSON.stringify(before)).toBe(JSON.stringify(copy))
    }),
    { seed: 1, numRuns: 3000 },
  )
})

function sorted(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  return Array.isArray(value)
    ? value.map(sorted)
    : {
        fields: Object.entries(value)
          .sort()
          .map(([key, field]) => [key, sorted(field)]),
      }
}
