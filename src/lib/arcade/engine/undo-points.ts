import type { Play, Session } from './session'

/** So many undos in a row need no replay. */
const MOST_KEPT = 16

/** The revisions that an undo may go back to. */
export function undoableTo({ undoTo, hostUndoTo, turns }: Play): (number | null | undefined)[] {
  return [undoTo, hostUndoTo, ...Object.values(turns?.takeBackTo ?? {})]
}

/** The sessions just before the latest moves, kept so that an undo costs no more than a move. */
export class UndoPoints {
  readonly #sessions = new Map<number, Session>()

  at(revision: number): Session | undefined {
    return this.#sessions.get(revision)
  }

  /** Follows every entry, in order. */
  note(before: Session, { play }: Session): void {
    if (!play || play.result) return this.#sessions.clear()
    if (play.undoTo === before.revision) this.keep(before, play)
  }

  keep(session: Session, now: Play): void {
    this.#sessions.delete(session.revision)
    this.#sessions.set(session.revision, session)
    if (this.#sessions.size <= MOST_KEPT) return
    const wanted = undoableTo(now)
    for (const revision of this.#sessions.keys())
      if (!wanted.includes(revision)) return void this.#sessions.delete(revision)
  }

  /** The entries after this revision were never stored, and others will take their places. */
  forgetAfter(revision: number): void {
    for (const kept of this.#sessions.keys()) if (kept > revision) this.#sessions.delete(kept)
  }
}
