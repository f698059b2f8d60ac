import { refusal, type Refusal } from '../protocol/refusal'
import { nextTimer } from './absence'
import type { Advanced, Recall } from './advance'
import type { Entry } from './entry'
import type { GameRules } from './manifest'
import { createSession, type Session } from './session'

export type Replayed = { ok: true; session: Session; history: Session[] } | (Refusal & { index: number })

/** A live host fires timers before anything later and never turns the clock back; a log may not either. */
function checkTime({ phase, play, time }: Session, entry: Entry): Refusal | undefined {
  if (phase !== 'playing' || !play || entry.kind === 'undo' || entry.kind === 'load') return undefined
  if (entry.at < time) return refusal('stale', 'It is earlier than the entry before it.')
  const due = nextTimer(play)?.due ?? Infinity
  if (entry.kind !== 'timer' && due <= entry.at) return refusal('stale', 'A timer was due before it.')
}

/** Applies a log to a session. `history[n]` is the session after `n` entries. It is given `advance`, which calls it to load a game. */
export function replayWith(
  advance: (rules: GameRules, session: Session, entry: Entry, recall: Recall) => Advanced,
  rules: GameRules,
  entries: readonly Entry[],
  from: Session = createSession(rules.validator),
  recallEarlier?: Recall,
): Replayed {
  const history = [from]
  let session = from
  for (const [index, entry] of entries.entries()) {
    const next =
      checkTime(session, entry) ??
      advance(
        rules,
        session,
        entry,
        (revision) => history[revision - from.revision] ?? recallEarlier?.(revision),
      )
    if (!next.ok) return { ...refusal(next.code, next.message), index }
    session = next.session
    history.push(session)
  }
  return { ok: true, session, history }
}
