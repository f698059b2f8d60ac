import { expect, test } from 'vitest'
import { drawCodeNumber, FIT_SHARE, normalizeCode } from './code'

const drawing = (...numbers: number[]) => drawCodeNumber(10, () => numbers.shift()!)

test.each([69, 88, 169, 420, 666, 1488, 6900, 14200])('%i is drawn again', (unfit) => {
  expect(drawing(unfit, 42)).toBe(42)
})

test.each([2, 3, 8])('most numbers of %i digits are fit, so codes stay hard to guess', (digits) => {
  const lowest = 10 ** (digits - 1)
  const spread = Array.from({ length: 9000 }, (_, index) => lowest + ((index * 15_485_863) % (9 * lowest)))
  const fit = spread.filter((number) => drawing(number, 1) === number)
  expect(fit.length / spread.length).toBeGreaterThan(FIT_SHARE)
})

test('a code that was given out with such a number still opens', () => {
  expect(normalizeCode('wolf 69')).toBe('WOLF-69')
})
