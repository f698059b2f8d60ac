/** Runs async work one piece at a time, in the order asked. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve()
  #unfinished = 0

  get unfinished(): number {
    return this.#unfinished
  }

  get isIdle(): boolean {
    return this.#unfinished === 0
  }

  take<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    this.#unfinished++
    const done = this.#last.then(work)
    const finish = (): void => void this.#unfinished--
    this.#last = done.then(finish, finish)
    return done
  }
}

/** The same, with a line for each key. */
export class TurnsByKey {
  readonly #lines = new Map<string, Turns>()

  async take<Value>(key: string, work: () => Value | Promise<Value>): Promise<Value> {
    const turns = this.#lines.get(key) ?? new Turns()
    this.#lines.set(key, turns)
    try {
      return await turns.take(work)
    } finally {
      if (turns.isIdle) this.#lines.delete(key)
    }
  }
}

/** The same, with so many pieces under way at a time. */
export class SharedTurns {
  readonly #waiting: (() => void)[] = []
  #free: number

  constructor(atOnce: number) {
    this.#free = atOnce
  }

  async take<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    if (this.#free-- <= 0) await new Promise<void>((begin) => this.#waiting.push(begin))
    try {
      return await work()
    } finally {
      this.#free++
      this.#waiting.shift()?.()
    }
  }
}
