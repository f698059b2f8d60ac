// How well a skill is known, by Bayesian knowledge tracing.

/** The chances of knowing a skill at the start, of learning it on a right answer, of a slip and of a lucky guess. */
export interface Chances {
  start: number
  learn: number
  slip: number
  guess: number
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

export type Label = 'new' | 'developing' | 'strong' | 'weak'

const RECENT_ATTEMPTS = 15
/** Help shows the way, so helped answers alone never make a skill more likely known than not. */
const MOST_BY_HELP = 0.5
const RUSTY_MS = 14 * 24 * 3_600_000

export function newEstimate({ start }: Chances): Estimate {
  return {
    known: start,
    attempts: 0,
    right: 0,
    helped: 0,
    sessions: 0,
    lastSessionId: null,
    recent: [],
    lastUsedAt: null,
  }
}

function chanceAfter(known: number, right: boolean, { learn, slip, guess }: Chances): number {
  if (!right) return (known * slip) / (known * slip + (1 - known) * (1 - guess))
  const knewIt = (known * (1 - slip)) / (known * (1 - slip) + (1 - known) * guess)
  return knewIt + (1 - knewIt) * learn
}

function counted(estimate: Estimate, { outcome, sessionId }: Evidence): Estimate {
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

interface Evidence {
  outcome: Outcome
  sessionId: string
  at: number
  /** 0 for a first attempt. */
  retry?: number
  /** How much of a miss is this skill's, where a question needs several. */
  blame?: number
}

export function afterEvidence(before: Estimate, evidence: Evidence, chances: Chances): Estimate {
  const { outcome, at, retry = 0, blame = 1 } = evidence
  const share = { right: 1, helped: 0.5, wrong: blame }[outcome]
  const target = chanceAfter(before.known, outcome !== 'wrong', chances)
  const known = before.known + (share / 2 ** retry) * (target - before.known)
  const most = outcome === 'helped' ? Math.max(before.known, MOST_BY_HELP) : 0.999
  return {
    ...(retry === 0 ? counted(before, evidence) : before),
    known: Math.min(most, Math.max(0.001, known)),
    lastUsedAt: at,
  }
}

export function confidenceOf({ attempts, right, helped }: Estimate): number {
  const telling = attempts - helped
  return telling === 0 ? 0 : Math.min(1, 1 - Math.exp(-telling / 20) + 0.4 * Math.abs(right / telling - 0.5))
}

export const countOf = (outcomes: Outcome[], wanted: Outcome): number =>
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
