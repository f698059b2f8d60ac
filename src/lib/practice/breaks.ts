import type { Break, BreakReason, Draft, Learner } from './learner'

/** The last move stays on show for about a second, and then the result for five. */
const RESULT_MS = 6500

export function startBreak({ learner, now, newId }: Draft, minutes: number): void {
  const { breakGames: games, breakChoice: choice, breakAsks, source } = learner.settings
  learner.break = {
    id: newId(),
    startedAt: now,
    endsAt: (learner.pause?.at ?? now) + minutes * 60_000,
    minutes,
    games,
    choice,
    ...(breakAsks && source && { source }),
    game: null,
    room: null,
    isFinished: false,
  }
  if (learner.session) learner.session.finishedSinceBreak = 0
}

/** Does nothing to a break that has ended, so a finish and a timeout that coincide end it once. */
export function endBreak(
  { learner, endedBreaks, now }: Draft,
  breakId: string | undefined,
  reason: Exclude<BreakReason, 'gameFinished'>,
): void {
  const current = learner.break
  if (!current || current.id !== breakId) return
  endedBreaks.push({
    ...current,
    reason: current.isFinished ? 'gameFinished' : reason,
    endedAt: reason === 'timeout' ? Math.min(now, current.endsAt) : now,
  })
  learner.break = null
}

export function finishBreakGame({ learner, now }: Draft, room: string): void {
  const current = learner.break
  if (current?.room !== room || current.isFinished) return
  current.isFinished = true
  current.endsAt = (learner.pause?.at ?? now) + RESULT_MS
}

/** The clock stands still during a pause. */
export function breakTimeLeft({ endsAt }: Break, pause: Learner['pause'], now: number): number {
  return Math.max(0, endsAt - (pause?.at ?? now))
}
