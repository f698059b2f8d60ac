import { totalOf } from '@/lib/soroban/steps'
import { breakTimeLeft } from './breaks'
import type { Beads } from './commands'
import type { Break, Learner, PracticeSession, Role, SessionRecord } from './learner'
import { isReady, isRusty, labelOf, type Label } from '@/lib/questions/record/estimate'
import { estimateOf, firstAttempts, tallyOf, type Tally } from './mastery'
import { nextSkill } from './plan'
import { currentPart, currentProblem, retryOf } from './session'
import type { PartKind } from './settings'
import { SKILL_IDS, type SkillId } from './skills'

export interface ProblemView {
  id: string
  terms: number[]
  /** Its place in the part, from 1. */
  number: number
  retry: number
  helped: boolean
  /** What the pupil's abacus shows. */
  beads: number
  /** After a wrong answer. */
  miss: { given: number; comesBack: boolean } | null
}

export interface PracticeSessionView {
  parts: PartKind[]
  /** From 0. */
  part: number
  kind: PartKind
  /** One for each problem of this part. */
  marks: ('right' | 'missed' | 'waiting')[]
  /** Null until the pupil is ready for this part. */
  problem: ProblemView | null
}

export interface Summary extends Tally, Pick<SessionRecord, 'id' | 'spentMs' | 'changes' | 'ending'> {
  missed: { terms: number[]; given: number; answer: number }[]
}

export interface BreakView extends Break {
  /** By the server's clock, when it answered. */
  msLeft: number
}

/** All that a pupil's page is told: no answer ahead of time, no later problem and no estimate. */
export interface PupilView {
  revision: number
  pausedBy: Role | null
  break: BreakView | null
  session: PracticeSessionView | null
  summary: Summary | null
}

export interface SkillStanding {
  id: SkillId
  active: boolean
  label: Label
  rusty: boolean
  ready: boolean
}

export interface SkillMap {
  skills: SkillStanding[]
  /** The skill that the pupil may turn on. */
  offer: SkillId | null
}

export function summaryOf({ id, spentMs, changes, ending, attempts }: SessionRecord): Summary {
  const missed = firstAttempts(attempts)
    .filter(({ right }) => !right)
    .map(({ terms, given }) => ({ terms, given, answer: totalOf(terms) }))
  return { id, spentMs, changes, ending, missed, ...tallyOf(attempts) }
}

function problemView(session: PracticeSession, beads: Beads | null): ProblemView | null {
  const problem = currentProblem(session)
  if (!problem) return null
  const { index, retry, helped, missedWith } = problem.turn
  return {
    id: problem.id,
    terms: problem.terms,
    number: index + 1,
    retry,
    helped,
    beads: beads?.problemId === problem.id ? beads.value : 0,
    miss:
      missedWith === null ? null : { given: missedWith, comesBack: retryOf(session, index) !== undefined },
  }
}

export function sessionView(session: PracticeSession, beads: Beads | null): PracticeSessionView {
  const { kind, problems } = currentPart(session)
  const marks = problems.map((_, at) => {
    const made = session.attempts.filter(({ part, index }) => part === session.part && index === at)
    return made.length === 0 ? 'waiting' : made.some(({ right }) => right) ? 'right' : 'missed'
  })
  const parts = session.parts.map((part) => part.kind)
  return { parts, part: session.part, kind, marks, problem: problemView(session, beads) }
}

export function breakView({ break: current, pause }: Learner, now: number): BreakView | null {
  return current && { ...current, msLeft: breakTimeLeft(current, pause, now) }
}

export function pupilView(learner: Learner, beads: Beads | null, now: number): PupilView {
  const { revision, pause, session, finished } = learner
  return {
    revision,
    pausedBy: pause?.by ?? null,
    break: breakView(learner, now),
    session: session && sessionView(session, beads),
    summary: finished && summaryOf(finished),
  }
}

export function skillMap({ settings, mastery }: Learner, now: number): SkillMap {
  const skills = SKILL_IDS.map((id) => {
    const estimate = estimateOf(mastery, id)
    const active = settings.skills.includes(id)
    return { id, active, label: labelOf(estimate), rusty: isRusty(estimate, now), ready: isReady(estimate) }
  })
  return { skills, offer: nextSkill(settings.skills, mastery) }
}
