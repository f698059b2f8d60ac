import { expect, test } from 'vitest'
import { counted } from './plural'

test.each([
  [0, 'point', undefined, '0 points'],
  [1, 'point', undefined, '1 point'],
  [1.5, 'point', undefined, '1.5 points'],
  [2000, 'card', undefined, '2,000 cards'],
  [1, 'life', 'lives', '1 life'],
  [3, 'life', 'lives', '3 lives'],
])('%d of "%s" is written in English', (count, noun, plural, written) => {
  expect(counted(count, noun, plural)).toBe(written)
})
