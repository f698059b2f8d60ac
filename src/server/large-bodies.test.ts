import { expect, onTestFinished, test, vi } from 'vitest'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { jsonResponse } from './responses/json-stream'
import { LargeBodies, releasing } from './large-bodies'

test('a device has one place, and when all are taken the next waits for one to be given up', async () => {
  const bodies = new LargeBodies()
  const releases = new Map<string, () => void>()
  const others = Array.from({ length: LIMITS.largeBodiesAtOnce - 1 }, (_, index) => `other ${index}`)
  for (const name of ['greedy', 'greedy again', ...others, 'late'])
    void bodies.hold(name.replace(' again', '')).then((release) => releases.set(name, release))
  await new Promise(setImmediate)
  expect([...releases.keys()]).toEqual(['greedy', ...others])
  releases.get('greedy')!()
  await new Promise(setImmediate)
  expect([...releases.keys()]).toEqual(['greedy', ...others, 'late'])
})

test.each<[string, (response: Response, asker: AbortController) => unknown]>([
  ['read', (response) => response.json()],
  ['dropped', (response) => response.body!.cancel()],
  ['no longer wanted', (_, asker) => asker.abort()],
  ['left unread', () => vi.advanceTimersByTime(60_000)],
])('an answer keeps its place until it is %s', async (_, end) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const [asker, release] = [new AbortController(), vi.fn()]
  const request = new Request('http://localhost', { signal: asker.signal })
  const response = releasing(
    jsonResponse({ text: Buffer.from(`"${'x'.repeat(1_000_000)}"`) }),
    request,
    release,
  )
  await new Promise(setImmediate)
  expect(release).not.toHaveBeenCalled()
  await end(response, asker)
  vi.useRealTimers()
  await expect.poll(() => release).toHaveBeenCalled()
})
