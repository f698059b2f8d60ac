import type { Answer } from '../runner/runner'
import type { Move } from '../engine/moves'
import type { Refusal } from '../protocol/refusal'

interface QueuedMove {
  move: Move
  answer: Answer | null
  resolve(answer: Answer): void
}

/** Moves between being made and showing up in the confirmed view. A screen predicts these. */
export class MoveQueue {
  #queued: QueuedMove[] = []
  moves: readonly Move[] = []

  add(move: Move, resolve: (answer: Answer) => void): void {
    this.#replace([...this.#queued, { move, answer: null, resolve }])
  }

  unanswered(): QueuedMove[] {
    return this.#queued.filter(({ answer }) => !answer)
  }

  /** Lets go of refused moves, and of accepted ones that the view at `revision` includes. */
  settle(revision: number): void {
    const isOver = ({ answer }: QueuedMove): boolean =>
      answer !== null && (!answer.ok || answer.revision <= revision)
    const over = this.#queued.filter(isOver)
    if (over.length > 0) this.#replace(this.#queued.filter((queued) => !isOver(queued)))
    for (const { answer, resolve } of over) if (answer) resolve(answer)
  }

  abandon(reason: Refusal): void {
    for (const { answer, resolve } of this.#queued) resolve(answer ?? reason)
    this.#replace([])
  }

  #replace(queued: QueuedMove[]): void {
    this.#queued = queued
    this.moves = queued.map(({ move }) => move)
  }
}
