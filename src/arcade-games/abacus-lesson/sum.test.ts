import { expect, test } from 'vitest'
import { writeSum } from 'abacade/sdk/rules'
import { parseSum } from './sum'

test.each([
  ['47 + 38 - 9', [47, 38, -9]],
  [' 306 ', [306]],
  ['12−7–1 = ?', [12, -7, -1]],
  ['1,000+007=', [1000, 7]],
  ['４＋３', [4, 3]],
  ['5 - 5 - 0', [5, -5, 0]],
  ['99998 + 1', [99998, 1]],
])('"%s" is read as %j, and so is the way it is written back', (text, terms) => {
  expect(parseSum(text)).toEqual({ ok: true, terms })
  expect(parseSum(writeSum(terms))).toEqual({ ok: true, terms })
})

test.each([
  [' ', 'Type a number'],
  ['3 x 4', 'Only adding and taking away'],
  ['six', '“s” cannot be part'],
  ['1.5 + 2', 'whole numbers'],
  ['1,5', 'whole numbers'],
  ['3 + 4 = 7', 'Leave out the answer'],
  ['-3 + 4', 'Start with a number'],
  ['3 +', 'a number after every'],
  ['3 + - 4', 'a number after every'],
  ['3 4', 'between the numbers'],
  ['3 - 4 + 9', '3 − 4 goes below 0'],
  ['100000', 'up to 99,999'],
  ['99999 + 1 - 5', '99999 + 1 is too big'],
  ['1+1+1+1+1+1+1+1+1', 'up to 8 numbers'],
  ['1'.repeat(101), 'up to 100 characters'],
  ['0 + 0', 'moves no beads'],
])('"%s" is refused with its cause', (text, cause) => {
  expect(parseSum(text)).toMatchObject({ ok: false, message: expect.stringContaining(cause) })
})
