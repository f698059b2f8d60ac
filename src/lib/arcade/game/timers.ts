export interface Timer {
  name: string
  /** Tells apart timers of one name, such as one for each player. */
  key: string
  /** In game time. */
  due: number
}

/** A game's timers are data: they stop with the game clock and survive a restart. */
export class Timers {
  #pending: readonly Timer[]
  readonly #now: number

  constructor(pending: readonly Timer[], now: number) {
    this.#pending = pending
    this.#now = now
  }

  /** Earliest first. */
  get pending(): readonly Timer[] {
    return this.#pending
  }

  /** Starts the timer, replacing one of the same name and key, and returns the game time at which it is due. */
  set(name: string, delay: number, key = ''): number {
    if (!Number.isFinite(delay)) throw new Error(`The timer "${name}" needs a delay in milliseconds.`)
    this.clear(name, key)
    // At least a millisecond, so that timers which set each other cannot stop the clock.
    const due = this.#now + Math.max(1, Math.round(delay))
    this.#pending = [...this.#pending, { name, key, due }].sort((a, b) => a.due - b.due)
    return due
  }

  clear(name: string, key = ''): void {
    this.#pending = this.#pending.filter((timer) => timer.name !== name || timer.key !== key)
  }
}
