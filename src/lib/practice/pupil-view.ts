import { asked, solutionOf, type Asked, type Given, type Solution } from '@/lib/questions/question'
import type { Answer } from '@/lib/questions/record/answer'
import type { SubjectReport } from '@/lib/questions/record/report'
import { totalOf } from '@/lib/soroban/steps'
import { breakTimeLeft } from './breaks'
import type { Beads } from './commands'
import type { Break, Learner, PracticeSession, Role, SessionRecord } from './learner'
import { isReady, isRusty, labelOf, type Label } from '@/lib/questions/record/estimate'
import { estimateOf, firstAttempts, tallyOf, type Tally } from './mastery'
import { needsPlacement } from './placement'
import { nextSkill, type Part } from './plan'
import { currentPart, currentProblem, retryOf } from './session'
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
  miss: { given: number | Given; comesBack: boolean } | null
  /** In place of the terms. */
  question?: Asked
  hasHelp?: boolean
  /** After a miss, or once they have asked for help. */
  explanation?: Solution['explanation']
  /** After a miss. */
  solution?: Solution
}

export interface PracticeSessionView {
  parts: Part['kind'][]
  /** Of its source. */
  title?: string
  isPlacement?: true
  /** From 0. */
  part: number
  kind: Part['kind']
  /** One for each problem of this part. */
  marks: ('right' | 'missed' | 'waiting')[]
  /** Null until the pupil is ready for this part. */
  problem: ProblemView | null
}

export interface Summary extends Tally, Pick<SessionRecord, 'id' | 'spentMs' | 'changes' | 'ending'> {
  missed: { terms: number[]; given: number; answer: number; asked?: Answer }[]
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
  needsPlacement: boolean
}

/** What the pupil's own page shows between sessions. */
export interface Garden extends SkillMap {
  /** An adult has said what to practise. */
  isSet: boolean
  /** The topics that they have answered in, anywhere, the latest first. */
  topics: (Pick<SubjectReport, 'subject' | 'title'> & {
    skills: (Omit<SkillStanding, 'id'> & { id: string })[]
  })[]
  dueCount: number
}

export function summaryOf({ id, spentMs, changes, ending, attempts }: SessionRecord): Summary {
  const missed = firstAttempts(attempts)
    .filter(({ right }) => !right)
    .map(({ terms, given, asked }) => ({ terms, given, answer: totalOf(terms), ...(asked && { asked }) }))
  return { id, spentMs, changes, ending, missed, ...tallyOf(attempts) }
}

function problemView(
  session: PracticeSession,
  beads: Beads | null,
  hasFewerChoices: boolean,
): ProblemView | null {
  const problem = currentProblem(session)
  if (!problem) return null
  const { question, turn } = problem
  const { index, retry, helped, missedWith } = turn
  return {
    ...(question && {
      question: asked(question, { hasFewerChoices }),
      hasHelp: question.explanation !== undefined,
      explanation: helped || missedWith !== null ? question.explanation : undefined,
      solution: missedWith === null ? undefined : solutionOf(question),
    }),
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

export function sessionView(
  session: PracticeSession,
  beads: Beads | null,
  hasFewerChoices = false,
): PracticeSessionView {
  const { kind, problems, isPlacement } = currentPart(session)
  const marks = problems.map((_, at) => {
    const made = session.attempts.filter(({ part, index }) => part === session.part && index === at)
    return made.length === 0 ? 'waiting' : made.some(({ right }) => right) ? 'right' : 'missed'
  })
  const parts = session.parts.map((part) => part.kind)
  return {
    parts,
    title: session.title,
    isPlacement,
    part: session.part,
    kind,
    marks,
    problem: problemView(session, beads, hasFewerChoices),
  }
}

export function breakView({ break: current, pause }: Learner, now: number): BreakView | null {
  return current && { ...current, msLeft: breakTimeLeft(current, pause, now) }
}

export function pupilView(
  learner: Learner,
  beads: Beads | null,
  now: number,
  hasFewerChoices = false,
): PupilView {
  const { revision, pause, session, finished } = learner
  return {
    revision,
    pausedBy: pause?.by ?? null,
    break: breakView(learner, now),
    session: session && sessionView(session, beads, hasFewerChoices),
    summary: finished && summaryOf(finished),
  }
}

export function skillMap(learner: Learner, now: number): SkillMap {
  const { settings, mastery } = learner
  const skills = SKILL_IDS.map((id) => {
    const estimate = estimateOf(mastery, id)
    const active = settings.skills.includes(id)
    return { id, active, label: labelOf(estimate), rusty: isRusty(estimate, now), ready: isReady(estimate) }
  })
  return { skills, offer: nextSkill(settings.skills, mastery), needsPlacement: needsPlacement(learner) }
}
