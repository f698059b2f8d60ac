/** How fast game time runs when a player has extra time: everything timed lasts half as long again. */
export const SLOW_RATE = 2 / 3

/** Game time. It counts from a monotonic source, so changing the computer's clock does not move it. */
export class GameClock {
  #time = 0
  #rate = 1
  #startedAt: number | null = null
  readonly #source: () => number

  /** Whoever runs a game counts steady time. Whoever follows one does not, since it goes on while they sleep. */
  constructor(source = (): number => performance.now()) {
    this.#source = source
  }

  now(): number {
    return this.#startedAt === null
      ? this.#time
      : this.#time + Math.floor((this.#source() - this.#startedAt) * this.#rate)
  }

  get running(): boolean {
    return this.#startedAt !== null
  }

  /** In real milliseconds. */
  waitUntil(time: number): number {
    return (time - this.now()) / this.#rate
  }

  set(time: number, running: boolean, rate = 1): void {
    this.#time = time
    this.#rate = rate
    this.#startedAt = running ? this.#source() : null
  }
}
