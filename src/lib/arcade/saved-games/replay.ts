import { phrase } from '@/lib/language/phrase'
import { atOnce, type Job } from '@/lib/slices'
import { LIMITS } from '../protocol/limits'
import { refusal, type Refusal } from '../protocol/refusal'
import { nextTimer } from '../engine/absence'
import { advance, TOO_MANY_UNDOS, type Applied } from '../engine/advance'
import type { Entry } from '../engine/entry'
import type { GameRules } from '../game/manifest'
import { createSession, type Session } from '../engine/session'

export type Replayed = { ok: true; session: Session } | (Refusal & { index: number })

export interface ReplayOptions {
  from?: Session
  /** Sessions from before `from`, by revision, for the undos that reach back past it. */
  earlier?: ReadonlyMap<number, Session>
  onApplied?(applied: Applied, before: Session): void
}

/** A live game fires timers before anything later and never turns the clock back; a log may not either. */
function checkTime({ phase, play, time }: Session, entry: Entry): Refusal | undefined {
  if (phase !== 'playing' || !play || entry.kind === 'undo' || entry.kind === 'load') return undefined
  if (entry.at < time) return refusal('stale', phrase('It is earlier than the entry before it.'))
  const due = nextTimer(play)?.due ?? Infinity
  if (entry.kind !== 'timer' && due <= entry.at) return refusal('stale', phrase('A timer was due before it.'))
}

/** The revisions that a log's undos go back to, each with the position of the last undo that does. */
export function undoTargets(entries: readonly Entry[], fromRevision: number): Map<number, number> {
  const targets = new Map<number, number>()
  entries.forEach((entry, index) => {
    if (entry.kind === 'undo') targets.set(fromRevision + index - entry.steps, index)
  })
  return targets
}

/** Applies a log to a session. It keeps no session but those that an undo further on goes back to. */
export function* replaying(
  rules: GameRules,
  entries: readonly Entry[],
  { from = createSession(rules.validator), earlier, onApplied }: ReplayOptions = {},
): Job<Replayed> {
  const targets = undoTargets(entries, from.revision)
  const held = new Map(earlier)
  const patient = rules.forReplay?.() ?? rules
  let session = from
  for (const [index, entry] of entries.entries()) {
    if (targets.has(session.revision)) held.set(session.revision, session)
    if (held.size > LIMITS.undosPerGame) return { ...TOO_MANY_UNDOS, index }
    let past: Session | undefined
    if (entry.kind === 'undo') {
      const target = session.revision - entry.steps
      past = held.get(target)
      if (targets.get(target) === index) held.delete(target)
    } else if (entry.kind === 'start' && entry.earlier) {
      const saved = yield* replaying(rules, entry.earlier)
      if (!saved.ok) return { ...saved, index }
      past = saved.session
    }
    const next = checkTime(session, entry) ?? advance(patient, session, entry, past)
    if (!next.ok) return { ...refusal(next.code, next.message), index }
    onApplied?.(next, session)
    session = next.session
    yield
  }
  return { ok: true, session }
}

export function replay(rules: GameRules, entries: readonly Entry[], options?: ReplayOptions): Replayed {
  return atOnce(replaying(rules, entries, options))
}

/** The session just before a game's start entry, given the revision of that entry. */
export function beforeStart(rules: GameRules, startedAt: number): Session {
  return { ...createSession(rules.validator), revision: startedAt - 1 }
}
