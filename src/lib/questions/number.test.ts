import fc from 'fast-check'
import { expect, test } from 'vitest'
import { markNumber, type NumberRules } from './number'

test.each<[string, string[], string[], NumberRules?]>([
  ['0.5', ['.5', '0,5', '0.50', '1/2', '½', '2/4', '0,500'], ['5', '0.55', '1/0', '', '.', '-0.5', '50%']],
  [
    '1000',
    ['1,000', '1 000', '١٠٠٠', '１０００', "1'000", '१०००'],
    ['100', '10,00', '1.000', '1 0 0 0', '1e3'],
  ],
  ['1,000', ['1000', '1000.0'], ['1']],
  ['1', ['1.000', '+1'], ['1,000']],
  ['-3', ['−3', '- 3'], ['3', '--3']],
  ['1 1/2', ['3/2', '1.5', '1½'], ['11/2']],
  ['-1½', ['-1.5'], ['-0.5']],
  ['56', ['56', '56.', '056'], ['7*8', '5 6', '5⁶']],
  ['3.142', ['3,142'], ['3142']],
  ['1234.5', ['1,234.5', '1.234,5', '1 234,5'], ['1,2345']],
  ['1/3', ['2/6'], ['0.3333333333333333']],
  ['9007199254740993', ['9,007,199,254,740,993'], ['9007199254740992']],
  ['£1.50', ['1.5', '£1.5', '1,50 £'], ['$1.50', '150']],
  ['25%', ['25', '25 %'], ['0.25']],
  ['3.14', ['3.15', '3.13'], ['3.16', '3.1501'], { tolerance: '0.01' }],
  ['12', ['12 cm', '12', '12 CM', '12 centimetres'], ['12 mm', '12 m'], { unit: 'cm' }],
  ['12', ['12 m', '12 meters'], ['12 mm', '12 km', '12 cm'], { unit: 'm' }],
  ['24', ['24 cm²', '24 cm2', '24cm^2'], ['24 cm', '242'], { unit: 'cm²' }],
  ['-8', ['-8°C', '-8°', '-8C', '−8 degrees'], ['8°C', '-8°F'], { unit: '°C' }],
  ['65', ['65 min', '65 minutes', '65 mins'], ['65 hours'], { unit: 'minutes' }],
  ['56', ['56p', '56 pence', '£0.56'], ['£56', '$0.56'], { unit: 'p' }],
  ['£2.55', ['2.55', '255p', '2.55 pounds'], ['2.55p', '255'], {}],
  ['5', ['5 MW'], ['5 mW'], { unit: 'MW' }],
])('%s is marked by its value', (key, right, wrong, rules) => {
  const marks = [...right, ...wrong].map((given) => [given, markNumber(key, given, rules)])
  expect(marks).toEqual([
    ...right.map((given) => [given, 'right']),
    ...wrong.map((given) => [given, 'wrong']),
  ])
})

test('where the simplest form is asked for, an equal fraction can be simpler', () => {
  const marks = ['1/2', '2/4', '1/3'].map((given) => markNumber('1/2', given, { form: 'simplest' }))
  expect(marks).toEqual(['right', 'can-be-simpler', 'wrong'])
})

test('two fractions are equal when their cross products are', () => {
  const [over, under] = [fc.integer({ min: -6, max: 6 }), fc.integer({ min: 1, max: 6 })]
  const property = fc.property(over, under, over, under, (a, b, c, d) => {
    expect(markNumber(`${a}/${b}`, `${c}/${d}`)).toBe(a * d === c * b ? 'right' : 'wrong')
  })
  fc.assert(property, { seed: 7, numRuns: 500 })
})
