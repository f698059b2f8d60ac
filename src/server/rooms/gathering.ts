/** Holds tasks for a moment and then runs them in order. Several together cost much less than each after a pause. */
export class Gathering {
  #held: (() => void)[] | null = null

  run(task: () => void): void {
    if (this.#held) this.#held.push(task)
    else task()
  }

  /** Does nothing while it is holding already, so no task waits longer than this. */
  holdFor(ms: number): void {
    if (this.#held) return
    const held: (() => void)[] = (this.#held = [])
    setTimeout(() => {
      this.#held = null
      for (const task of held) task()
    }, ms)
  }
}
