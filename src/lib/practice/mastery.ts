import { skillById, type Chances, type SkillId } from './skills'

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
  right: boolean
  helped: boolean
  /** By an adult: it then counts for nothing. */
  excluded: boolean
  at: number
  ms: number
}

export type Outcome = 'right' | 'helped' | 'wrong'

export interface Estimate {
  /** The chance that the skill is known. */
  known: number
  /** This and the rest count first attempts alone. */
  attempts: number
  /** Right unaided, and right with help. */
  right: number
  helped: number
  sessions: number
  lastSessionId: string | null
  recent: Outcome[]
  /** Retries included. */
  lastUsedAt: number | null
}

/** What all of a learner's attempts add up to, by Bayesian knowledge tracing. */
export interface Mastery {
  /** Absent where helped answers were counted as the pupil's own. Such a mastery has to be worked out again. */
  knowsOfHelp?: true
  skills: Partial<Record<SkillId, Estimate>>
  /** How long the latest first attempts took. */
  times: number[]
}

export type Label = 'new' | 'developing' | 'strong' | 'weak'

export const NO_MASTERY: Mastery = { knowsOfHelp: true, skills: {}, times: [] }

const RECENT_ATTEMPTS = 15
/** Help shows the way, so helped answers alone never make a skill more likely known than not. */
const MOST_BY_HELP = 0.5
const PACE_ATTEMPTS = 30
const RUSTY_MS = 14 * 24 * 3_600_000

export function estimateOf({ skills }: Mastery, id: SkillId): Estimate {
  const known = skillById(id).group.chances.start
  return (
    skills[id] ?? {
      known,
      attempts: 0,
      right: 0,
      helped: 0,
      sessions: 0,
      lastSessionId: null,
      recent: [],
      lastUsedAt: null,
    }
  )
}

function chanceAfter(known: number, right: boolean, { learn, slip, guess }: Chances): number {
  if (!right) return (known * slip) / (known * slip + (1 - known) * (1 - guess))
  const knewIt = (known * (1 - slip)) / (known * (1 - slip) + (1 - known) * guess)
  return knewIt + (1 - knewIt) * learn
}

export const outcomeOf = ({ right, helped }: Attempt): Outcome =>
  right ? (helped ? 'helped' : 'right') : 'wrong'

function counted(estimate: Estimate, attempt: Attempt): Estimate {
  const [outcome, { sessionId }] = [outcomeOf(attempt), attempt]
  return {
    ...estimate,
    attempts: estimate.attempts + 1,
    right: estimate.right + Number(outcome === 'right'),
    helped: estimate.helped + Number(outcome === 'helped'),
    sessions: estimate.sessions + Number(sessionId !== estimate.lastSessionId),
    lastSessionId: sessionId,
    recent: [...estimate.recent, outcome].slice(-RECENT_ATTEMPTS),
  }
}

export function afterAttempt(mastery: Mastery, attempt: Attempt): Mastery {
  if (attempt.excluded) return mastery
  const { right, helped, retry } = attempt
  const doubt = attempt.skills.reduce((all, id) => all + 1 - estimateOf(mastery, id).known, 0)
  const skills = { ...mastery.skills }
  for (const id of attempt.skills) {
    const before = estimateOf(mastery, id)
    // A miss is blamed mostly on the skills that were already in doubt.
    const share = right ? (helped ? 0.5 : 1) : (1 - before.known) / doubt
    const target = chanceAfter(before.known, right, skillById(id).group.chances)
    const known = before.known + (share / 2 ** retry) * (target - before.known)
    const most = right && helped ? Math.max(before.known, MOST_BY_HELP) : 0.999
    skills[id] = {
      ...(retry === 0 ? counted(before, attempt) : before),
      known: Math.min(most, Math.max(0.001, known)),
      lastUsedAt: attempt.at,
    }
  }
  return {
    ...mastery,
    skills,
    times: retry === 0 ? [...mastery.times, attempt.ms].slice(-PACE_ATTEMPTS) : mastery.times,
  }
}

export function confidenceOf({ attempts, right, helped }: Estimate): number {
  const telling = attempts - helped
  return telling === 0 ? 0 : Math.min(1, 1 - Math.exp(-telling / 20) + 0.4 * Math.abs(right / telling - 0.5))
}

const countOf = (outcomes: Outcome[], wanted: Outcome): number =>
  outcomes.filter((outcome) => outcome === wanted).length

const leansOnHelp = ({ recent }: Estimate): boolean => countOf(recent, 'helped') > countOf(recent, 'right')

/** What a skill is called once there are enough answers to tell. */
export function labelByChance(known: number): Label {
  return known >= 0.8 ? 'strong' : known < 0.5 ? 'weak' : 'developing'
}

export function labelOf(estimate: Estimate): Label {
  if (estimate.lastUsedAt === null) return 'new'
  if (confidenceOf(estimate) < 0.5) return 'developing'
  const label = labelByChance(estimate.known)
  return label === 'strong' && leansOnHelp(estimate) ? 'developing' : label
}

export function isRusty({ lastUsedAt }: Estimate, now: number): boolean {
  return lastUsedAt !== null && now - lastUsedAt >= RUSTY_MS
}

/** Sure enough to build the next skill on. */
export function isReady(estimate: Estimate): boolean {
  const { known, attempts, sessions, recent } = estimate
  return (
    labelOf(estimate) === 'strong' &&
    known >= 0.85 &&
    attempts >= 20 &&
    sessions >= 3 &&
    recent.filter((outcome) => outcome !== 'wrong').length >= 13 &&
    recent.slice(-5).every((outcome) => outcome === 'right')
  )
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
