import { Random } from '@/lib/arcade/game/random'
import type { Verdict } from '@/lib/arcade/game/validator'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { isRight, tidyGiven } from '@/lib/questions/marking'
import type { Given } from '@/lib/questions/question'
import { toAnswer } from '@/lib/questions/record/answer'
import { totalOf } from '@/lib/soroban/steps'
import { startBreak } from './breaks'
import type { Draft, PracticeSession, SessionRecord, SessionResult, Turn } from './learner'
import { labelOf } from '@/lib/questions/record/estimate'
import { afterAttempt, estimateOf, tallyOf, type Attempt } from './mastery'
import { hasFoundPlace, skillsShown } from './placement'
import { planSession, unreachableIn, type Part, type PlannedProblem } from './plan'
import { SKILL_IDS } from './skills'

const MOST_RETRIES = 2

const newTurn = (index: number, retry = 0): Turn => ({ index, retry, helped: false, ms: 0, missedWith: null })

export function currentPart({ parts, part }: PracticeSession): Part {
  const current = parts[part]
  if (!current) throw new Error(`The session has no part ${part}.`)
  return current
}

/** The problem on the pupil's screen. Each showing has an id of its own, so an answer cannot land on another. */
export function currentProblem(
  session: PracticeSession | null,
): (PlannedProblem & { id: string; turn: Turn }) | null {
  if (!session?.turn) return null
  const { id, part, turn } = session
  const problem = currentPart(session).problems[turn.index]
  return problem ? { ...problem, turn, id: [id, part, turn.index, turn.retry].join('.') } : null
}

export function startSession({ learner, now, newId, plan }: Draft): void {
  const { settings, mastery } = learner
  learner.finished = null
  learner.lastResult = undefined
  learner.session = {
    id: newId(),
    startedAt: now,
    ...(plan ?? { parts: planSession(settings, mastery, new Random(newId())) }),
    part: 0,
    turn: null,
    waiting: [],
    attempts: [],
    spentMs: 0,
    finishedSinceBreak: 0,
    labelsBefore: Object.fromEntries(settings.skills.map((id) => [id, labelOf(estimateOf(mastery, id))])),
  }
}

export function beginPart(draft: Draft, session: PracticeSession): void {
  const part = currentPart(session)
  if (part.problems.length === 0) part.problems = draft.problems ?? []
  // The source has run out, or is gone.
  if (part.problems.length === 0) return endSession(draft, 'finished')
  session.waiting = part.problems.map((_, index) => newTurn(index))
  session.turn = session.waiting.shift() ?? null
}

export function resultOf({ id, endedAt, ending, attempts }: SessionRecord): SessionResult {
  return { id, endedAt, ending, ...tallyOf(attempts) }
}

export function endSession({ learner, endedSessions, now }: Draft, ending: SessionRecord['ending']): void {
  if (!learner.session) return
  const { id, startedAt, attempts, spentMs, labelsBefore, parts } = learner.session
  learner.session = null
  if (learner.pause?.by === 'learner') learner.pause = null
  if (attempts.length === 0) return
  if (parts[0]?.isPlacement && parts[0].kind === 'abacus') {
    const active = [...learner.settings.skills, ...skillsShown(attempts)]
    learner.settings.skills = SKILL_IDS.filter((skill) => active.includes(skill))
  }
  const changes = SKILL_IDS.flatMap((skill) => {
    const [from, to] = [labelsBefore[skill], labelOf(estimateOf(learner.mastery, skill))]
    return from && from !== to ? [{ skill, from, to }] : []
  })
  const endedAt = ending === 'idle' ? learner.changedAt : now
  const record = {
    id,
    startedAt,
    endedAt,
    ending,
    attempts,
    spentMs,
    changes,
    unreachable: unreachableIn(parts),
  }
  endedSessions.push(record)
  learner.lastResult = resultOf(record)
  learner.finished = ending === 'idle' ? null : record
}

export function retryOf(session: PracticeSession, index: number): Turn | undefined {
  return session.waiting.find((turn) => turn.index === index)
}

/** To the next problem, part or summary, by way of a break if one is due. */
export function moveOn(draft: Draft, session: PracticeSession, from: Turn): void {
  if (!retryOf(session, from.index)) session.finishedSinceBreak++
  const { isPlacement } = currentPart(session)
  if (isPlacement && hasFoundPlace(session.attempts)) session.waiting = []
  session.turn = session.waiting.shift() ?? null
  if (!session.turn && ++session.part === session.parts.length) return endSession(draft, 'finished')
  const { breakMinutes, breakEvery } = draft.learner.settings
  const isDue = breakEvery === 'part' ? !session.turn : session.finishedSinceBreak >= breakEvery
  if (isDue && !isPlacement && breakMinutes > 0 && !draft.learner.break) startBreak(draft, breakMinutes)
}

type Marked = Pick<Attempt, 'given' | 'right' | 'asked'> & { kept: number | Given }

function marked({ terms, question }: PlannedProblem, sent: number | Given, part: Part): Marked | Refusal {
  if (!question) {
    if (typeof sent !== 'number') return refusal('against-rules', phrase('The answer to a sum is a number.'))
    return { given: sent, kept: sent, right: sent === totalOf(terms) }
  }
  const kept = tidyGiven(question, typeof sent === 'number' ? String(sent) : sent)
  if (isRefusal(kept)) return kept
  const right = isRight(question, kept, true)
  const asked = toAnswer(
    { question, given: kept, isRight: right },
    { subject: 'practice', title: phrase('Practice') },
  )
  return { given: 0, kept, right, asked: { ...asked, isPlacement: part.isPlacement } }
}

export function markAnswer(draft: Draft, session: PracticeSession, sent: number | Given): Verdict {
  const problem = currentProblem(session)
  if (!problem || problem.turn.missedWith !== null) return
  const { id, terms, skills, turn } = problem
  const { index, retry, helped, ms } = turn
  const part = currentPart(session)
  const mark = marked(problem, sent, part)
  if (isRefusal(mark)) return mark
  const { kept, ...outcome } = mark
  const place = { sessionId: session.id, part: session.part, index, retry }
  const attempt: Attempt = {
    id,
    ...place,
    terms,
    skills,
    ...outcome,
    helped,
    excluded: false,
    at: draft.now,
    ms,
  }
  session.attempts.push(attempt)
  draft.learner.mastery = afterAttempt(draft.learner.mastery, attempt)
  if (attempt.right) return moveOn(draft, session, turn)
  turn.missedWith = kept
  if (retry < MOST_RETRIES && !part.isPlacement) session.waiting.push(newTurn(index, retry + 1))
}

/** An answer has been marked right, so its problem is done: it does not come back, or stay on the screen. */
export function forgive(draft: Draft, session: PracticeSession, attemptId: string): void {
  const attempt = session.attempts.find(({ id }) => id === attemptId)
  if (attempt?.part !== session.part) return
  session.waiting = session.waiting.filter(({ index }) => index !== attempt.index)
  if (session.turn?.index === attempt.index) moveOn(draft, session, session.turn)
}

/** Steps seen after a miss help with the retry. */
export function giveHelp(session: PracticeSession, turn: Turn): void {
  turn.helped = true
  const retry = retryOf(session, turn.index)
  if (retry) retry.helped = true
}
