/**
 * Counts uses by key in fixed windows. The limiter that routes use answers through a promise and keeps a timer
 * for each key, which would be a noticeable part of a move's cost.
 */
export class Allowance {
  readonly #limit: number
  readonly #windowMs: number
  #used = new Map<string, number>()
  #windowEnds = 0

  constructor(limit: number, windowSeconds: number) {
    this.#limit = limit
    this.#windowMs = windowSeconds * 1000
  }

  /** False once the key has used up this window's share. */
  take(key: string, amount = 1): boolean {
    const now = performance.now()
    if (now >= this.#windowEnds) {
      this.#used = new Map()
      this.#windowEnds = now + this.#windowMs
    }
    const used = (this.#used.get(key) ?? 0) + amount
    this.#used.set(key, used)
    return used <= this.#limit
  }
}
