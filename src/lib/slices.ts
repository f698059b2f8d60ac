/** Long work that yields wherever it can be put aside for a moment. */
export type Job<Value> = Generator<void, Value, void>

export const SLICE_MS = 3

const soon: (next: () => void) => unknown = globalThis.setImmediate ?? setTimeout

/** A line in which to wait. Each round of the event loop wakes one caller, so many delay a move no more than one does. */
export function newLane(): () => Promise<void> {
  const waiting: (() => void)[] = []
  function wakeOne(): void {
    waiting.shift()?.()
    if (waiting.length > 0) soon(wakeOne)
  }
  return () => new Promise((resolve) => waiting.push(resolve) === 1 && soon(wakeOne))
}

/** Lets the event loop go round, in the lane of work that is under way. */
export const giveWay: () => Promise<void> = newLane()

export function atOnce<Value>(job: Job<Value>): Value {
  for (;;) {
    const step = job.next()
    if (step.done) return step.value
  }
}

export async function inSlices<Value>(job: Job<Value>): Promise<Value> {
  for (let until = performance.now() + SLICE_MS; ;) {
    const step = job.next()
    if (step.done) return step.value
    if (performance.now() < until) continue
    await giveWay()
    until = performance.now() + SLICE_MS
  }
}
