import { expect, onTestFinished, test, vi } from 'vitest'
import { Gathering } from './gathering'

test('held tasks run in order when the first hold ends, and later ones at once', () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const gathering = new Gathering()
  const done = []
  gathering.holdFor(50)
  gathering.run(() => done.push(1))
  vi.advanceTimersByTime(49)
  gathering.holdFor(50)
  gathering.run(() => done.push(2))
  expect(done).toEqual([])
  vi.advanceTimersByTime(1)
  gathering.run(() => done.push(3))
  expect(done).toEqual([1, 2, 3])
})
