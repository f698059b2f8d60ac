import { SLICE_MS } from '@/lib/slices'

/** After a lull this long, whatever comes next is no part of a burst. */
const LULL_MS = 20

/**
 * Does one room's tasks in order. They run at once until they have used up a slice, and the rest wait for the event
 * loop to go round, so a busy room is slow only for itself.
 */
export class Pacer {
  readonly #report: (fault: unknown) => void
  readonly #waiting: (() => void)[] = []
  #spent = 0
  #lastEnded = 0
  #isResting = false

  constructor(report: (fault: unknown) => void) {
    this.#report = report
  }

  run(task: () => void): void {
    if (this.#isResting || this.#waiting.length > 0) this.#waiting.push(task)
    else this.#do(task)
  }

  /** A task that waits in line only once, however often it is asked for meanwhile. */
  merged(task: () => void): () => void {
    let isWaiting = false
    const run = (): void => ((isWaiting = false), task())
    return () => {
      if (isWaiting) return
      isWaiting = true
      this.run(run)
    }
  }

  /** Resolves once all that has been asked for so far is done. */
  caughtUp(): Promise<void> {
    return new Promise((resolve) => this.run(resolve))
  }

  #do(task: () => void): void {
    const began = performance.now()
    if (began - this.#lastEnded > LULL_MS) this.#spent = 0
    try {
      task()
    } catch (fault) {
      this.#report(fault)
    }
    this.#lastEnded = performance.now()
    this.#spent += this.#lastEnded - began
    if (this.#spent < SLICE_MS || this.#isResting) return
    this.#isResting = true
    // Not `giveWay`: a move should not wait behind every long job on the server.
    setImmediate(this.#resume)
  }

  readonly #resume = (): void => {
    this.#isResting = false
    this.#spent = 0
    for (let task; !this.#isResting && (task = this.#waiting.shift());) this.#do(task)
  }
}
