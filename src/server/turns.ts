/** Runs async work one piece at a time, in the order asked. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve()

  take<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    const done = this.#last.then(work)
    this.#last = done.catch(() => {})
    return done
  }
}
