import { expect, test } from 'vitest'
import { isPrivateOrigin } from './private-origin'

test.each([
  ['http://192.168.1.20:3000', true],
  ['http://172.31.0.1', true],
  ['http://172.32.0.1', false],
  ['http://abacade.local:3000', true],
  ['http://laptop:3000', true],
  ['http://[fd00::1]:3000', true],
  ['https://arcade.school.example', false],
])('%s is private: %s', (origin, isPrivate) => {
  expect(isPrivateOrigin(origin)).toBe(isPrivate)
})
