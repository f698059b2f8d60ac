import { advance, type Recall } from './advance'
import type { Entry } from './entry'
import type { GameRules } from './manifest'
import { replayWith, type Replayed } from './replay-with'
import { createSession, type Session } from './session'

/** Applies a log to a session. `history[n]` is the session after `n` entries. */
export function replay(
  rules: GameRules,
  entries: readonly Entry[],
  from?: Session,
  recallEarlier?: Recall,
): Replayed {
  return replayWith(advance, rules, entries, from, recallEarlier)
}

/** The session just before a game's start entry, given the revision of that entry. */
export function beforeStart(rules: GameRules, startedAt: number): Session {
  return { ...createSession(rules.validator), revision: startedAt - 1 }
}
