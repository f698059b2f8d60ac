/** Game time. It counts from a monotonic source, so changing the computer's clock does not move it. */
export class GameClock {
  #time = 0
  #startedAt: number | null = null

  now(): number {
    return this.#startedAt === null
      ? this.#time
      : this.#time + Math.floor(performance.now() - this.#startedAt)
  }

  get running(): boolean {
    return this.#startedAt !== null
  }

  set(time: number, running: boolean): void {
    this.#time = time
    this.#startedAt = running ? performance.now() : null
  }
}
