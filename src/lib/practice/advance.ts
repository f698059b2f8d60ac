import type { Verdict } from '@/lib/arcade/game/validator'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { breakTimeLeft, endBreak, finishBreakGame, startBreak } from './breaks'
import type { Command } from './commands'
import { NEW_LEARNER, type Change, type Draft, type Learner, type Moment, type Role } from './learner'
import { nextSkill } from './plan'
import {
  beginPart,
  currentProblem,
  endSession,
  forgive,
  giveHelp,
  markAnswer,
  moveOn,
  startSession,
} from './session'
import { DEFAULT_SETTINGS } from './settings'
import { SKILL_IDS } from './skills'

const IDLE_MS = 24 * 3_600_000
/** A pupil who is silent for longer has walked away, and is not thinking. */
const LONGEST_THOUGHT_MS = 5 * 60_000

const PAUSED = refusal('paused', phrase('Practice is paused.'))
const PAUSED_BY_ADULT = refusal(
  'paused',
  phrase('A grown-up has paused your practice. They will start it again.'),
)
export const BREAK_OVER: Refusal = refusal('stale', phrase('That break is over.'))
const ON_BREAK = refusal('wrong-phase', phrase('It is break time. Go back to practice first.'))

function isIdle({ session, pause, break: onBreak, changedAt }: Learner, now: number): boolean {
  return (session ?? pause ?? onBreak) !== null && now - changedAt >= IDLE_MS
}

function isBreakOver(learner: Learner, now: number): boolean {
  return learner.break !== null && breakTimeLeft(learner.break, learner.pause, now) === 0
}

/** A deadline has passed or has to be put back, which `advance` sees to even without a command. */
export function isOverdue(learner: Learner, { now, downMs }: Moment): boolean {
  return isIdle(learner, now) || isBreakOver(learner, now) || (learner.break !== null && downMs > 0)
}

function passTime(draft: Draft): void {
  const { learner, now, downMs } = draft
  if (isIdle(learner, now)) {
    endSession(draft, 'idle')
    learner.pause = null
  } else if (learner.break && !learner.pause && !isBreakOver(learner, now - downMs)) {
    learner.break.endsAt += downMs
  }
  if (learner.session?.turn && !learner.pause && !learner.break) {
    const passed = Math.min(LONGEST_THOUGHT_MS, Math.max(0, now - downMs - learner.changedAt))
    learner.session.spentMs += passed
    learner.session.turn.ms += passed
  }
  if (isBreakOver(learner, now)) endBreak(draft, learner.break?.id, 'timeout')
}

function pause({ learner, now }: Draft, by: Role): Verdict {
  if (by === 'learner' && learner.break) return ON_BREAK
  if (by === 'adult' || (learner.session && !learner.pause))
    learner.pause = { by, at: learner.pause?.at ?? now }
}

function resume({ learner, now }: Draft): void {
  if (learner.break && learner.pause) learner.break.endsAt += now - learner.pause.at
  learner.pause = null
}

function solve(draft: Draft, move: Extract<Command, { problemId: string }>): Verdict {
  const { session, pause, break: onBreak } = draft.learner
  const problem = currentProblem(session)
  // A second tap, or a resend: the first has moved things on already.
  if (!session || problem?.id !== move.problemId) return
  if (pause) return PAUSED
  if (onBreak) return ON_BREAK
  if (move.type === 'ANSWER') return markAnswer(draft, session, move.answer)
  if (move.type === 'GIVE') return markAnswer(draft, session, move.given)
  if (move.type === 'HELP') giveHelp(session, problem.turn)
  else if (problem.turn.missedWith !== null) moveOn(draft, session, problem.turn)
}

function obey(draft: Draft, command: Command): Verdict {
  const { learner } = draft
  const { session, settings } = learner
  if (command.by === 'learner' && learner.pause?.by === 'adult') return PAUSED_BY_ADULT
  switch (command.type) {
    case 'START':
    case 'PLACE':
    case 'REVIEW':
    case 'PICK_TOPIC':
      return session ? undefined : startSession(draft)
    case 'READY':
      if (learner.pause) return PAUSED
      if (learner.break) return ON_BREAK
      return session && !session.turn ? beginPart(draft, session) : undefined
    case 'ANSWER':
    case 'GIVE':
    case 'HELP':
    case 'MOVE_ON':
      return solve(draft, command)
    case 'FORGIVE':
      return session ? forgive(draft, session, command.attemptId) : undefined
    case 'PAUSE':
      return pause(draft, command.by)
    case 'RESUME':
      return resume(draft)
    case 'END':
      endBreak(draft, learner.break?.id, 'skipped')
      return endSession(draft, 'early')
    case 'CLOSE_SUMMARY':
      learner.finished = null
      return
    case 'ACCEPT_SKILL':
      if (settings.skills.includes(command.skill)) return
      if (command.skill !== nextSkill(settings.skills, learner.mastery))
        return refusal('against-rules', phrase('That skill is not ready for you yet. Keep practising!'))
      settings.skills = SKILL_IDS.filter((id) => id === command.skill || settings.skills.includes(id))
      return
    case 'CHANGE_SETTINGS':
      learner.settings = { ...settings, ...command.changes }
      return
    case 'GRANT_BREAK':
      resume(draft)
      if (learner.break) return
      return startBreak(draft, command.minutes ?? (settings.breakMinutes || DEFAULT_SETTINGS.breakMinutes))
    case 'SKIP_BREAK':
      return endBreak(draft, command.breakId, 'skipped')
    case 'END_BREAK':
      return endBreak(draft, learner.break?.id, 'skipped')
    case 'FINISH_BREAK_GAME':
      return finishBreakGame(draft, command.room)
    case 'SET_BREAK_GAME':
      if (learner.break?.id !== command.breakId || learner.break.isFinished) return BREAK_OVER
      if (learner.pause) return PAUSED_BY_ADULT
      learner.break.game = command.game
      learner.break.room = command.room
      return
    case 'RESET':
      endBreak(draft, learner.break?.id, 'skipped')
      draft.learner = { ...NEW_LEARNER, settings: { ...settings, skills: DEFAULT_SETTINGS.skills } }
  }
}

/** The whole state machine: first the deadlines that have passed, then the command. `before` is left untouched. */
export function advance(before: Learner, command: Command | null, moment: Moment): Change | Refusal {
  const draft: Draft = { ...moment, learner: structuredClone(before), endedSessions: [], endedBreaks: [] }
  passTime(draft)
  const refused = command && obey(draft, command)
  if (isRefusal(refused)) return refused
  const { learner, endedSessions, endedBreaks } = draft
  return {
    learner: { ...learner, revision: before.revision + 1, changedAt: moment.now },
    endedSessions,
    endedBreaks,
  }
}
