import { onTestFinished, vi } from 'vitest'
import { steadyNow } from '@/lib/steady-time'

/** Moves the monotonic clock forward, which is what absence and game time are measured by. */
export function timeMachine() {
  const realNow = performance.now.bind(performance)
  let skipped = 0
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => realNow() + skipped)
  onTestFinished(() => spy.mockRestore())
  const pass = (milliseconds: number) => {
    for (let left = milliseconds; left > 0; left -= 500) {
      skipped += Math.min(left, 500)
      steadyNow()
    }
  }
  /** In one jump, as a process sees it that was asleep. */
  const sleep = (milliseconds: number) => void (skipped += milliseconds)
  return Object.assign(pass, { sleep })
}

/** Moves the date forward, by seconds. */
export function wallClock() {
  const realNow = Date.now
  let skipped = 0
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => realNow() + skipped)
  onTestFinished(() => spy.mockRestore())
  return (seconds: number) => void (skipped += seconds * 1000)
}
