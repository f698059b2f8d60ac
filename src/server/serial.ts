/** Runs async work one piece at a time, in the order asked. */
export class Serial {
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
export class SerialByKey {
  readonly #lines = new Map<string, Serial>()

  async take<Value>(key: string, work: () => Value | Promise<Value>): Promise<Value> {
    const serial = this.#lines.get(key) ?? new Serial()
    this.#lines.set(key, serial)
    try {
      return await serial.take(work)
    } finally {
      if (serial.isIdle) this.#lines.delete(key)
    }
  }
}

/** The same, with so many pieces under way at a time. */
export class Slots {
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
