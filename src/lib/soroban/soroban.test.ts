import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { BEADS, drag, isActive, touch } from './beads'
import { colorOf } from './colors'
import { describeBeads } from './description'
import { digitsOf, withDigit } from './digits'
import { BEAD_HEIGHT, beadAt, layOut } from './geometry'

const DIGITS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]

describe('reading', () => {
  test.each([
    [0, 'ones: empty'],
    [4, 'ones: 4 one-beads'],
    [7, 'ones: five-bead and 2 one-beads'],
    [50, 'tens: five-bead; ones: empty'],
    [60, 'tens: five-bead and 1 one-bead; ones: empty'],
    [306, 'hundreds: 3 one-beads; tens: empty; ones: five-bead and 1 one-bead'],
  ])('%i is heard as "%s"', (value, words) => {
    expect(describeBeads(digitsOf(value))).toBe(words)
  })

  test('the longest number has a name for its first column', () => {
    expect(describeBeads(digitsOf(10 ** 14))).toMatch(/^hundred trillions: 1 one-bead; ten trillions: empty/)
  })

  test('empty columns fill the width, and a long value gets more', () => {
    expect([digitsOf(5, 3), digitsOf(1200, 2)]).toEqual([
      [5, 0, 0],
      [0, 0, 2, 1],
    ])
  })

  test.each([-1, 0.5, NaN, Infinity, 1e15])('%d cannot be shown', (value) => {
    expect(() => digitsOf(value)).toThrow(`whole number from 0, of up to 15 digits, not ${value}.`)
  })

  test.each([0, 14, 1.5])('%d columns are refused', (columns) => {
    expect(() => digitsOf(1, columns)).toThrow('1 to 13 columns')
  })
})

describe('touching', () => {
  test('a bead pushes those in its way', () => {
    let digit = 0
    const shown = ([3, 'heaven', 2, 4, 1, 'heaven'] as const).map((bead) => (digit = touch(digit, bead)))
    expect(shown).toEqual([3, 8, 6, 9, 5, 0])
  })

  test.each([
    [0, 'heaven', 'down', 5],
    [0, 'heaven', 'up', 0],
    [7, 'heaven', 'up', 2],
    [7, 'heaven', 'down', 7],
    [1, 3, 'up', 3],
    [1, 3, 'down', 1],
    [9, 2, 'down', 6],
    [9, 2, 'up', 9],
  ] as const)('on %i, dragging bead %s %s leaves %i', (digit, bead, direction, expected) => {
    expect(drag(digit, bead, direction)).toBe(expected)
  })

  test('a touch moves the touched bead and never changes another column', () => {
    const anyValue = fc.integer({ min: 0, max: 10 ** 13 - 1 })
    const property = fc.property(anyValue, fc.nat(12), fc.constantFrom(...BEADS), (value, place, bead) => {
      const before = digitsOf(value, 13)
      const after = digitsOf(withDigit(value, place, touch(before[place]!, bead)), 13)
      expect(isActive(after[place]!, bead)).toBe(!isActive(before[place]!, bead))
      expect(after.filter((_, at) => at !== place)).toEqual(before.filter((_, at) => at !== place))
    })
    fc.assert(property, { seed: 1 })
  })

  test.each(DIGITS)('on %i, a finger anywhere on a bead means that bead', (digit) => {
    const column = layOut([digit]).columns[0]!
    for (const offset of [-12, 0, 12])
      expect(column.beads.map(({ y }) => beadAt(column, y + offset))).toEqual(BEADS)
  })
})

describe('drawing', () => {
  test.each(DIGITS)('%i can be read from positions alone, across a gap of most of a bead', (digit) => {
    const { bar, field, columns } = layOut([digit])
    const [heaven, ...earth] = columns[0]!.beads.map(({ y }) => y - BEAD_HEIGHT / 2)
    const stacked = earth.filter((top, below) => top === bar.y + bar.height + below * BEAD_HEIGHT)
    const resting = earth.filter((top, above) => top === field.y + field.height - (4 - above) * BEAD_HEIGHT)
    expect(heaven).toBe(digit >= 5 ? bar.y - BEAD_HEIGHT : field.y)
    expect([stacked.length, resting.length]).toEqual([digit % 5, 4 - (digit % 5)])
    expect(bar.y - field.y - BEAD_HEIGHT).toBeGreaterThan(BEAD_HEIGHT / 2)
  })

  test('the ones are on the right', () => {
    const fromLeft = layOut(digitsOf(306)).columns.sort((a, b) => a.rod.x - b.rod.x)
    expect(fromLeft.map(({ digit }) => digit)).toEqual([3, 0, 6])
  })

  test.each([
    ['place-value', 'default', 0, 1, '#2E86AB'],
    ['place-value', 'default', 6, 1, '#A23B72'],
    ['place-value', 'colorblind', 4, 1, '#D55E00'],
    ['alternating', 'default', 2, 1, '#2E86AB'],
    ['alternating', 'default', 3, 1, '#A23B72'],
    ['heaven-earth', 'default', 1, 'heaven', '#F18F01'],
    ['heaven-earth', 'default', 1, 4, '#2E86AB'],
    ['monochrome', 'default', 1, 4, 'currentColor'],
  ] as const)('%s in %s colours place %i, bead %s, %s', (colorScheme, colorPalette, place, bead, color) => {
    expect(colorOf({ colorScheme, colorPalette }, place, bead)).toBe(color)
  })
})
