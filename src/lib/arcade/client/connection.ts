import type { Answer } from '../runner/runner'
import type { Move } from '../engine/moves'
import type { SessionView } from '../engine/view'
import type { Signal } from '../protocol/messages'

export type Unsubscribe = () => void

/** A way to a session. A game cannot tell a room's from a hot-seat one. */
export interface Connection {
  /** Matches `owner` on the seats that this device moves for. */
  readonly viewerId: string
  /** The confirmed view. It is replaced, never changed. */
  readonly session: SessionView
  /** Moves that were sent and are not yet part of `session`, oldest first. */
  readonly pending: readonly Move[]
  /** Game time, running on between updates. */
  now(): number
  send(move: Move): Promise<Answer>
  subscribe(listener: (session: SessionView) => void): Unsubscribe
  signal(signal: Signal): void
  onSignal(listener: (signal: Signal, memberId: string) => void): Unsubscribe
}

/** The revision that a move made now answers, if the game is waiting for its player. */
export function stepAnswered({ session, viewerId }: Connection, { playerId }: Move): number | undefined {
  const { seats, turn, revision } = session
  const isAwaited =
    playerId === undefined
      ? seats.some((seat) => seat.owner === viewerId && turn.includes(seat.playerId))
      : turn.includes(playerId)
  return isAwaited ? revision : undefined
}

export class Listeners<Args extends unknown[]> {
  readonly #listeners = new Set<(...args: Args) => void>()

  readonly add = (listener: (...args: Args) => void): Unsubscribe => {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  tell(...args: Args): void {
    for (const listener of [...this.#listeners]) listener(...args)
  }
}
