import { expect, onTestFinished, test, vi } from 'vitest'
import { SLICE_MS } from '@/lib/slices'
import { Pacer } from './pacer'

function pacerWithClock() {
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  onTestFinished(() => clock.mockRestore())
  const done: unknown[] = []
  const pacer = new Pacer((fault) => done.push(fault))
  const task = (name: string, ms: number) => () => void (done.push(name), (now += ms))
  return { pacer, done, task }
}

test('tasks run at once until they have used a slice, and the rest in order on later rounds', async () => {
  const { pacer, done, task } = pacerWithClock()
  for (const name of 'abcde') pacer.run(task(name, SLICE_MS / 2))
  expect(done.join('')).toBe('ab')
  await new Promise(setImmediate)
  expect(done.join('')).toBe('abcd')
  await pacer.caughtUp()
  expect(done.join('')).toBe('abcde')
})

test('a merged task waits only once, and one that throws stops no other', async () => {
  const { pacer, done, task } = pacerWithClock()
  const merged = pacer.merged(task('merged', 0))
  pacer.run(task('long', SLICE_MS))
  pacer.run(() => {
    throw 'thrown'
  })
  merged()
  merged()
  await pacer.caughtUp()
  merged()
  expect(done).toEqual(['long', 'thrown', 'merged', 'merged'])
})
