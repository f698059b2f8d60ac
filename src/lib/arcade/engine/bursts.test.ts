import { expect, test } from 'vitest'
import { isPartOfBurst } from './bursts'

const moveBy = (playerId) => ({ kind: 'move', playerId })

test.each([
  ['one of many answers', true, [moveBy('a')], { b: 1, c: 1 }, true],
  ['two answer at their own pace', true, [moveBy('a'), moveBy('b')], { a: 9, b: 10, c: 1 }, true],
  ['the last answers', true, [moveBy('a')], {}, false],
  ['an answer gives another a turn', true, [moveBy('a')], { b: 10 }, false],
  ['the host moves', true, [moveBy(null)], { b: 1 }, false],
  ['a timer fires among answers', true, [moveBy('a'), { kind: 'timer' }], { b: 1 }, false],
  ['a game that is not for crowds', false, [moveBy('a')], { b: 1 }, false],
])('%s', (_, isForCrowds, latest, sinces, expected) => {
  const awaited = Object.entries(sinces).map(([playerId, since]) => ({ playerId, since }))
  expect(isPartOfBurst({ validator: { isForCrowds } }, { revision: 10, play: { awaited } }, latest)).toBe(
    expected,
  )
})
