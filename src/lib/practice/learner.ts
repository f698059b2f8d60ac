import type { Given } from '@/lib/questions/question'
import type { Source } from '@/lib/questions/source'
import type { Label } from '@/lib/questions/record/estimate'
import { NO_MASTERY, type Attempt, type Mastery, type Tally } from './mastery'
import type { Part, PlannedProblem } from './plan'
import { DEFAULT_SETTINGS, type PracticeSettings } from './settings'
import type { SkillId } from './skills'

/** One showing of a problem. */
export interface Turn {
  index: number
  retry: number
  helped: boolean
  ms: number
  /** The wrong answer, while the pupil looks at their miss. */
  missedWith: number | Given | null
}

export interface PracticeSession {
  id: string
  startedAt: number
  /** Where its questions come from, unless it is on the abacus. */
  source?: Source
  title?: string
  parts: Part[]
  part: number
  /** Null until the pupil is ready for this part. */
  turn: Turn | null
  waiting: Turn[]
  attempts: Attempt[]
  /** Without pauses and breaks. */
  spentMs: number
  finishedSinceBreak: number
  labelsBefore: Partial<Record<SkillId, Label>>
}

/** A session that is over. */
export interface SessionRecord extends Pick<PracticeSession, 'id' | 'startedAt' | 'attempts' | 'spentMs'> {
  endedAt: number
  ending: 'finished' | 'early' | 'idle'
  changes: { skill: SkillId; from: Label; to: Label }[]
  unreachable: SkillId[]
}

export type SessionResult = Tally & Pick<SessionRecord, 'id' | 'endedAt' | 'ending'>

export interface Break {
  id: string
  startedAt: number
  /** An adult's pause puts it back by as long as the pause lasts. */
  endsAt: number
  minutes: number
  /** The names of the games allowed, or none for all, and who picks among them. */
  games: string[]
  choice: PracticeSettings['breakChoice']
  /** What a game that can take questions is to ask. */
  source?: Source
  /** The one being played. */
  game: string | null
  /** The code of the room that it is played in. */
  room: string | null
  /** The game is over, and `endsAt` leaves a moment to see its result. */
  isFinished: boolean
}

export type BreakReason = 'timeout' | 'gameFinished' | 'skipped'

export interface EndedBreak extends Break {
  endedAt: number
  reason: BreakReason
}

export type Role = 'learner' | 'adult'

/** All of one pupil's practice but their past sessions and breaks. A break or a pause lies over the session and leaves it as it is. */
export interface Learner {
  /** Raised by each change, so that a screen can tell a late reply from a new one. */
  revision: number
  changedAt: number
  settings: PracticeSettings
  mastery: Mastery
  /** What the sessions that are too old to be kept added up to. */
  oldMastery?: Mastery
  /** The revision at which the past sessions last changed. */
  pastRevision?: number
  session: PracticeSession | null
  /** The last session, until the pupil has seen its summary. */
  finished: SessionRecord | null
  /** How it went, which adults are shown until the next one starts. */
  lastResult?: SessionResult
  pause: { by: Role; at: number } | null
  break: Break | null
}

export const NEW_LEARNER: Learner = {
  revision: 0,
  changedAt: 0,
  settings: DEFAULT_SETTINGS,
  mastery: NO_MASTERY,
  session: null,
  finished: null,
  pause: null,
  break: null,
}

/** What a change needs from outside. */
export interface Moment {
  now: number
  /** For how much of the time since the learner last changed the server was asleep. */
  downMs: number
  /** Unguessable: it names sessions and breaks, and seeds plans. */
  newId(): string
  /** For a session that starts now, where it has been made beforehand. */
  plan?: Plan
  /** For a part that begins now with none. */
  problems?: PlannedProblem[]
}

export type Plan = Pick<PracticeSession, 'source' | 'title' | 'parts'>

/** A learner's next state, and what ended on the way to it. */
export interface Change {
  learner: Learner
  endedSessions: SessionRecord[]
  endedBreaks: EndedBreak[]
}

/** A change being made, on a copy. */
export type Draft = Change & Moment
