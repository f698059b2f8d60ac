import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { Correction } from './commands'
import type { Change, Learner, SessionRecord } from './learner'
import { afterAttempt, NO_MASTERY } from './mastery'

/** Changes one answer, and works the estimates out again from all of them. `history` is oldest first. */
export function correct(
  before: Learner,
  history: readonly SessionRecord[],
  correction: Correction,
): Change | Refusal {
  const [learner, records] = [structuredClone(before), structuredClone(history)]
  const { session } = learner
  const attempts = [...records, ...(session ? [session] : [])].flatMap((each) => each.attempts)
  const attempt = attempts.find(({ id }) => id === correction.attemptId)
  if (!attempt) return refusal('not-found', 'That answer is no longer there.')

  if (correction.type === 'EXCLUDE') attempt.excluded = correction.excluded ?? true
  else attempt.right = true
  if (attempt.right && session?.id === attempt.sessionId && session.part === attempt.part)
    session.waiting = session.waiting.filter(({ index }) => index !== attempt.index)

  const rewritten = records.filter(({ id }) => id === attempt.sessionId)
  learner.finished = rewritten.find(({ id }) => id === learner.finished?.id) ?? learner.finished
  learner.mastery = attempts.reduce(afterAttempt, NO_MASTERY)
  learner.revision++
  return { learner, endedSessions: rewritten, endedBreaks: [] }
}
