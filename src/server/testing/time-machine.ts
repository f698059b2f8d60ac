import { onTestFinished, vi } from 'vitest'

/** Moves the monotonic clock forward, which is what absence and game time are measured by. */
export function timeMachine() {
  const realNow = performance.now.bind(performance)
  let skipped = 0
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => realNow() + skipped)
  onTestFinished(() => spy.mockRestore())
  return (milliseconds: number) => void (skipped += milliseconds)
}

/** Moves the date forward, by seconds. */
export function wallClock() {
  const realNow = Date.now
  let skipped = 0
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => realNow() + skipped)
  onTestFinished(() => spy.mockRestore())
  return (seconds: number) => void (skipped += seconds * 1000)
}
