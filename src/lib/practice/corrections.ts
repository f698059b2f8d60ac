import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { advance } from './advance'
import type { Correction } from './commands'
import type { Change, Learner, Moment, SessionRecord } from './learner'
import { afterAttempt, NO_MASTERY, type Attempt, type Mastery } from './mastery'
import { resultOf } from './session'

/** What a learner's past sessions add up to, and the one among them that a correction has changed. */
export interface Recount {
  mastery: Mastery
  corrected?: SessionRecord
}

export const newRecount = ({ oldMastery = NO_MASTERY }: Learner): Recount => ({ mastery: oldMastery })

/** Nothing, if the answer is not one of this session's. */
function amended<Session extends { attempts: Attempt[] }>(
  session: Session | null,
  correction: Correction,
): Session | undefined {
  const attempt = session?.attempts.find(({ id }) => id === correction.attemptId)
  if (!session || !attempt) return undefined
  const change = correction.type === 'EXCLUDE' ? { excluded: correction.excluded ?? true } : { right: true }
  return {
    ...session,
    attempts: session.attempts.map((each) => (each === attempt ? { ...each, ...change } : each)),
  }
}

/** Takes the past sessions oldest first, and one at a time, so that a long history need not be in memory. */
export function afterSession(before: Recount, record: SessionRecord, correction?: Correction): Recount {
  const corrected = correction && amended(record, correction)
  return {
    mastery: (corrected ?? record).attempts.reduce(afterAttempt, before.mastery),
    corrected: corrected ?? before.corrected,
  }
}

export function recounted(learner: Learner, past: Recount): Learner {
  return { ...learner, mastery: (learner.session?.attempts ?? []).reduce(afterAttempt, past.mastery) }
}

/** Changes one answer, and works the estimates out again. `past` has been counted with the same correction. */
export function correct(
  before: Learner,
  past: Recount,
  correction: Correction,
  moment: Moment,
): Change | Refusal {
  const [session, record] = [amended(before.session, correction), past.corrected]
  if (session) {
    const { type, attemptId } = correction
    const learner = recounted({ ...before, session }, past)
    return advance(
      learner,
      type === 'MARK_RIGHT' ? { by: 'server', type: 'FORGIVE', attemptId } : null,
      moment,
    )
  }
  if (!record) return refusal('not-found', phrase('That answer is no longer there.'))
  const learner = { ...recounted(before, past), revision: before.revision + 1 }
  if (learner.finished?.id === record.id) learner.finished = record
  if (learner.lastResult?.id === record.id) learner.lastResult = resultOf(record)
  return { learner, endedSessions: [record], endedBreaks: [] }
}
