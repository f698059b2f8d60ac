import type { Answer } from '@/lib/questions/record/answer'
import {
  afterEvidence,
  countOf,
  newEstimate,
  type Estimate,
  type Outcome,
} from '@/lib/questions/record/estimate'
import { skillById, type SkillId } from './skills'

/** One answer to one problem. */
export interface Attempt {
  /** Also the id that the problem had on the pupil's screen. */
  id: string
  sessionId: string
  /** The problem's part, and its place in that part, both from 0. */
  part: number
  index: number
  /** 0 for a first attempt. */
  retry: number
  terms: number[]
  skills: SkillId[]
  given: number
  /** For a question from a source, in place of those three. */
  asked?: Answer
  right: boolean
  helped: boolean
  /** By an adult: it then counts for nothing. */
  excluded: boolean
  at: number
  ms: number
}

/** What all of a learner's attempts add up to, by Bayesian knowledge tracing. */
export interface Mastery {
  /** Absent where helped answers were counted as the pupil's own. Such a mastery has to be worked out again. */
  knowsOfHelp?: true
  skills: Partial<Record<SkillId, Estimate>>
  /** How long the latest first attempts took. */
  times: number[]
}

export const NO_MASTERY: Mastery = { knowsOfHelp: true, skills: {}, times: [] }

const PACE_ATTEMPTS = 30

export function estimateOf({ skills }: Mastery, id: SkillId): Estimate {
  return skills[id] ?? newEstimate(skillById(id).group.chances)
}

export const outcomeOf = ({ right, helped }: Attempt): Outcome =>
  right ? (helped ? 'helped' : 'right') : 'wrong'

export function afterAttempt(mastery: Mastery, attempt: Attempt): Mastery {
  if (attempt.excluded || attempt.asked) return mastery
  const { sessionId, at, retry } = attempt
  const doubt = attempt.skills.reduce((all, id) => all + 1 - estimateOf(mastery, id).known, 0)
  const skills = { ...mastery.skills }
  for (const id of attempt.skills) {
    const before = estimateOf(mastery, id)
    // A miss is blamed mostly on the skills that were already in doubt.
    const blame = (1 - before.known) / doubt
    const evidence = { outcome: outcomeOf(attempt), sessionId, at, retry, blame }
    skills[id] = afterEvidence(before, evidence, skillById(id).group.chances)
  }
  return {
    ...mastery,
    skills,
    times: retry === 0 ? [...mastery.times, attempt.ms].slice(-PACE_ATTEMPTS) : mastery.times,
  }
}

/** The seconds that a problem usually takes this learner. */
export function paceOf({ times }: Mastery): number {
  const sorted = [...times].sort((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  const [low, high] = [sorted[Math.floor(middle)], sorted[Math.ceil(middle)]]
  return low === undefined || high === undefined ? 45 : Math.max(10, (low + high) / 2000)
}

/** First attempts: how many were made, how many were right unaided, and how many with help. */
export interface Tally {
  right: number
  helped: number
  made: number
}

export const firstAttempts = (attempts: readonly Attempt[]): Attempt[] =>
  attempts.filter(({ retry, excluded }) => retry === 0 && !excluded)

export function tallyOf(attempts: readonly Attempt[]): Tally {
  const outcomes = firstAttempts(attempts).map(outcomeOf)
  return { right: countOf(outcomes, 'right'), helped: countOf(outcomes, 'helped'), made: outcomes.length }
}
