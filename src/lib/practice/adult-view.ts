import type { SkillFigures } from '@/lib/questions/record/report'
import { rightWords } from '@/lib/questions/wording'
import { totalOf } from '@/lib/soroban/steps'
import type { Beads } from './commands'
import type { EndedBreak, Learner, Role, SessionRecord, SessionResult } from './learner'
import { estimateOf, tallyOf, type Attempt, type Tally } from './mastery'
import { unreachableIn, type Part } from './plan'
import {
  breakView,
  sessionView,
  skillMap,
  type BreakView,
  type ProblemView,
  type SkillStanding,
} from './pupil-view'
import { currentPart, currentProblem } from './session'
import type { PracticeSettings } from './settings'
import type { SkillId } from './skills'

const AWAY_MS = 10_000
/** A school day, so that tomorrow's board starts clean. */
const FINISHED_MS = 8 * 3_600_000
const STUCK_MISSES = 3

/** What the pupil's page last said. */
export interface Presence {
  seenAt: number | null
  beads: Beads | null
  /** For how long since then the server was asleep, and could not hear it. */
  unheardMs?: number
}

export interface LiveStatus {
  playerId: string
  state: 'idle' | 'practising' | 'paused' | 'break'
  /** Three wrong answers in a row. */
  stuck: boolean
  /** Their practice page has not been heard from lately. */
  away: boolean
  seenAt: number | null
  pausedBy: Role | null
  /** `problem` counts from 1, and is null until they are ready for the part. */
  progress:
    (Tally & { part: Part['kind']; problem: number | null; problems: number; accuracy: number | null }) | null
  /** The session that they ended earlier today, unless they have started another. */
  finished: SessionResult | null
  break: BreakView | null
}

export type SkillReport = SkillFigures & SkillStanding

export interface PupilDetail {
  status: LiveStatus
  settings: PracticeSettings
  /** A question's `answer` is in words. */
  problem: (ProblemView & { answer: number | string }) | null
  /** Of the open session, oldest first. */
  answers: Attempt[]
  /** Both newest first. */
  sessions: (SessionRecord & Tally)[]
  breaks: EndedBreak[]
  skills: SkillReport[]
  offer: SkillId | null
  /** Active skills that the latest plan found no sum for, because one that leads up to them is off. */
  unreachable: SkillId[]
}

function progressOf({ session }: Learner): LiveStatus['progress'] {
  if (!session) return null
  const { kind, problems } = currentPart(session)
  const tally = tallyOf(session.attempts)
  const problem = session.turn && session.turn.index + 1
  return {
    part: kind,
    problem,
    problems: problems.length,
    ...tally,
    accuracy: tally.made > 0 ? tally.right / tally.made : null,
  }
}

export function liveStatus(
  playerId: string,
  learner: Learner,
  { seenAt, unheardMs = 0 }: Presence,
  now: number,
): LiveStatus {
  const { session, pause, lastResult } = learner
  const latest = session?.attempts.filter(({ excluded }) => !excluded).slice(-STUCK_MISSES) ?? []
  return {
    playerId,
    state: pause ? 'paused' : learner.break ? 'break' : session ? 'practising' : 'idle',
    stuck: latest.length === STUCK_MISSES && latest.every(({ right }) => !right),
    away: seenAt === null || now - unheardMs - seenAt > AWAY_MS,
    seenAt,
    pausedBy: pause?.by ?? null,
    progress: progressOf(learner),
    finished: lastResult && now - lastResult.endedAt < FINISHED_MS ? lastResult : null,
    break: breakView(learner, now),
  }
}

export function skillReports(learner: Learner, now: number): SkillReport[] {
  return skillMap(learner, now).skills.map((standing) => {
    const { known, attempts, right, helped, lastUsedAt } = estimateOf(learner.mastery, standing.id)
    return { ...standing, estimate: known, attempts, right, helped, lastUsedAt }
  })
}

export function pupilDetail(
  playerId: string,
  learner: Learner,
  presence: Presence,
  past: { sessions: SessionRecord[]; breaks: EndedBreak[] },
  now: number,
): PupilDetail {
  const { session, settings } = learner
  const problem = session && sessionView(session, presence.beads).problem
  const question = currentProblem(session)?.question
  const unreachable = session ? unreachableIn(session.parts) : (past.sessions[0]?.unreachable ?? [])
  return {
    status: liveStatus(playerId, learner, presence, now),
    settings,
    problem: problem && { ...problem, answer: question ? rightWords(question) : totalOf(problem.terms) },
    answers: session?.attempts ?? [],
    sessions: past.sessions.map((record) => ({ ...record, ...tallyOf(record.attempts) })),
    breaks: past.breaks,
    skills: skillReports(learner, now),
    offer: skillMap(learner, now).offer,
    unreachable: unreachable.filter((id) => settings.skills.includes(id)),
  }
}
