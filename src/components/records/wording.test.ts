import { expect, test } from 'vitest'
import { sayDay } from './wording'

test.each([
  ['2025-03-10T00:01', 'Today'],
  ['2025-03-09T23:59', 'Yesterday'],
  ['2025-03-04T12:00', 'Tuesday'],
  ['2025-03-03T12:00', 'Mar 3, 2025'],
])('five minutes into 10 March, %s is %s', (time, said) => {
  expect(sayDay(Date.parse(time), Date.parse('2025-03-10T00:05'))).toBe(said)
})
