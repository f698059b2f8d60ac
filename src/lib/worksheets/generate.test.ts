import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mulberry32 } from '@/lib/print/mulberry32'
import { FRAMED, shownWith } from './aids'
import { generate } from './generate'
import { PROFILES } from './levels'
import { poolOf } from './pool'
import { answerOf, regroupingPlaces, type Problem, type Sign } from './problem'
import { parseWorksheet } from './settings'
import pinned from './version-1.json'

function made(given: object) {
  const parsed = parseWorksheet({ seed: 1, ...given })
  if (!parsed.ok) throw new Error(parsed.message)
  return generate(parsed.value)
}

const written = ({ a, operator, b }: Problem) => `${a}${operator}${b}`
const digits = (min: number, max = min) => ({ digitRange: { min, max } })

/** Column by column, as a child works it. */
function byHand({ a, b, operator }: Problem) {
  const [top, bottom] = [a, b].map((operand) => [...String(operand).padStart(6, '0')].map(Number).reverse())
  let [carry, regroups, answer] = [0, 0, '']
  top!.forEach((digit, place) => {
    const column = operator === '+' ? digit + bottom![place]! + carry : digit - bottom![place]! - carry
    carry = column > 9 || column < 0 ? 1 : 0
    regroups += carry
    answer = `${(column + 10) % 10}${answer}`
  })
  return { regroups, answer: Number(answer) }
}

const sharesOf = (problems: Problem[]) =>
  [0, 1, 2].map(
    (count) => problems.filter((one) => Math.min(2, byHand(one).regroups) === count).length / problems.length,
  )

test.each<[number, Sign, number, number[]]>([
  [23, '+', 45, []],
  [84, '+', 73, [1]],
  [45, '+', 55, [0, 1]],
  [99999, '+', 99999, [0, 1, 2, 3, 4]],
  [52, '-', 27, [0]],
  [534, '-', 271, [1]],
  [100, '-', 1, [0, 1]],
])('%i %s %i regroups in the places %j', (a, operator, b, places) => {
  expect(regroupingPlaces({ a, b, operator })).toEqual(places)
})

test('mulberry32 gives its published sequence', () => {
  const random = mulberry32(42)
  expect([random(), random(), random()].map((one) => one.toFixed(6)).join()).toBe(
    '0.601104,0.448291,0.852466',
  )
})

// If this fails, links that people hold would give other problems. Mend the code, never the fixture.
test.each(pinned)('a link of version 1 keeps its problems: $first', ({ settings, first, sha256 }) => {
  const list = made(settings).problems.map(written)
  expect(list.slice(0, 4).join(' ')).toBe(first)
  expect(createHash('sha256').update(list.join(' ')).digest('hex')).toBe(sha256)
})

test('every answer is right and never negative, digits are in range, and mixed is even', () => {
  const length = fc.integer({ min: 1, max: 5 })
  const chance = fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10)
  const rest = fc.record({
    seed: fc.nat(),
    operator: fc.constantFrom('addition', 'subtraction', 'mixed'),
    problemsPerPage: fc.integer({ min: 1, max: 100 }),
    interpolate: fc.boolean(),
  })
  const property = fc.property(
    fc.tuple(length, length),
    fc.tuple(chance, chance),
    rest,
    (span, ps, given) => {
      const [[min, max], [pAllStart, pAnyStart]] = [span.sort(), ps.sort()]
      const { problems } = made({ ...given, ...digits(min, max), pAnyStart, pAllStart })
      expect(problems.map(answerOf)).toEqual(problems.map((one) => byHand(one).answer))
      expect(problems.filter((one) => answerOf(one) < 0)).toEqual([])
      const operands = problems.flatMap(({ a, b }) => [a, b])
      expect(operands.filter((one) => one < 10 ** (min - 1) || one >= 10 ** max)).toEqual([])
      const sums = problems.filter(({ operator }) => operator === '+').length
      const share = { addition: 1, subtraction: 0, mixed: 0.5 }[given.operator]
      expect(Math.abs(sums - share * given.problemsPerPage)).toBeLessThan(1)
    },
  )
  fc.assert(property, { seed: 9, numRuns: 60 })
})

test('a skill with much borrowing has it from the first page, unless it is asked to start easy', () => {
  const skill = { mode: 'mastery', operator: 'subtraction', currentSubtractionSkillId: '3d-sub-complex' }
  const plainShare = (given: object) =>
    sharesOf(made({ ...skill, pages: 100, ...given }).problems.slice(0, 100))[0]
  expect(plainShare({})).toBeLessThan(0.2)
  expect(plainShare({ interpolate: true })).toBeGreaterThan(0.9)
})

test('the regrouping shares are as set, and the ramp builds up to them', () => {
  const chance = fc.integer({ min: 0, max: 20 }).map((steps) => steps / 20)
  const property = fc.property(fc.nat(), fc.tuple(chance, chance), fc.boolean(), (seed, ps, interpolate) => {
    const [pAllStart, pAnyStart] = ps.sort()
    const given = { seed, pAnyStart, pAllStart, interpolate, pages: 100, operator: 'mixed', ...digits(3, 5) }
    const { problems } = made(given)
    expect(new Set(problems.map(written)).size).toBe(2000)
    for (const [half, strength] of (interpolate ? [0.25, 0.75] : [1, 1]).entries()) {
      const wanted = [1 - strength * pAnyStart, strength * (pAnyStart - pAllStart), strength * pAllStart]
      sharesOf(problems.slice(half * 1000, (half + 1) * 1000)).forEach((share, at) =>
        // Four standard deviations, which is nothing at all for a share of 0 or 1.
        expect(Math.abs(share - wanted[at]!)).toBeLessThanOrEqual(
          4 * Math.sqrt((wanted[at]! * (1 - wanted[at]!)) / 1000),
        ),
      )
    }
  })
  fc.assert(property, { seed: 9, numRuns: 15 })
})

test.each([
  ['+', 'none', 1, 36],
  ['-', 'none', 1, 45],
  ['+', 'none', 2, 1980],
  ['+', 'ones', 2, 1260],
  ['+', 'single', 2, 3735],
  ['+', 'multiple', 2, 2385],
  ['-', 'single', 2, 1620],
] as const)('%s, %s, with %i digits deals all %i problems before any twice', (sign, kind, length, size) => {
  const [pool, random] = [poolOf(sign, kind, { min: length, max: length }), mulberry32(1)]
  expect(new Set(Array.from({ length: size }, () => written(pool.take(random)))).size).toBe(size)
  pool.take(random)
  expect(pool.usedUpAt).toBe(size)
})

test('the rarest long problems still fill a whole worksheet', () => {
  for (const sign of ['+', '-'] as const) {
    const [pool, random] = [poolOf(sign, 'multiple', { min: 1, max: 5 }), mulberry32(1)]
    expect(new Set(Array.from({ length: 2000 }, () => written(pool.take(random)))).size).toBe(2000)
  }
})

test('used-up problems come again, never twice running, and impossible ones give way, each with a note', () => {
  const given = { ...digits(1), pAnyStart: 1, pAllStart: 0.5, interpolate: false, pages: 100 }
  const { problems, notes } = made(given)
  const list = problems.map(written)
  expect([new Set(list.slice(0, 45)).size, sharesOf(problems)]).toEqual([45, [0, 1, 0]])
  expect(list.filter((one, at) => one === list[at - 1])).toEqual([])
  expect(notes).toEqual([expect.stringMatching(/^No .* twice/), expect.stringMatching(/^Only 45 additions/)])
  expect(made({}).notes).toEqual([])
})

test('looks and the split into pages leave the problems as they are', () => {
  const looks = { name: 'Ana', cols: 2, fontSize: 9, displayRules: { tenFrames: 'never' }, total: 7 }
  expect(made({ ...looks, pages: 4, problemsPerPage: 5 })).toEqual(made({}))
})

test.each([
  [23, 45, [false, false, false, []]],
  [38, 27, [true, false, true, [0]]],
  [45, 55, [true, true, true, [0, 1]]],
])('at the intermediate level, %i + %i has its own aids', (a, b, aids) => {
  const shown = shownWith({ a, b, operator: '+' }, { ...PROFILES.intermediate.rules, ...FRAMED })
  expect([shown.carryBoxes, shown.answerBoxes, shown.placeValueColors, shown.tenFrames]).toEqual(aids)
})
