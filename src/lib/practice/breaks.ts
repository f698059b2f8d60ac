import type { Break, BreakReason, Draft, Learner } from './learner'

export function startBreak({ learner, now, newId }: Draft, minutes: number): void {
  const { breakGames: games, breakChoice: choice } = learner.settings
  learner.break = {
    id: newId(),
    startedAt: now,
    endsAt: now + minutes * 60_000,
    minutes,
    games,
    choice,
    game: null,
  }
  if (learner.session) learner.session.finishedSinceBreak = 0
}

/** Does nothing to a break that has ended, so a finish and a timeout that coincide end it once. */
export function endBreak(
  { learner, endedBreaks, now }: Draft,
  breakId: string | undefined,
  reason: BreakReason,
): void {
  const current = learner.break
  if (!current || current.id !== breakId) return
  endedBreaks.push({
    ...current,
    reason,
    endedAt: reason === 'timeout' ? Math.min(now, current.endsAt) : now,
  })
  learner.break = null
}

/** The clock stands still during a pause. */
export function breakTimeLeft({ endsAt }: Break, pause: Learner['pause'], now: number): number {
  return Math.max(0, endsAt - (pause?.at ?? now))
}
