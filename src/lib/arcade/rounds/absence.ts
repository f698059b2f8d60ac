import { isInGame, seatOf, stopgapsIn, type Seat } from '../game/seat'
import type { RoundsState, Sheet } from './state'

/** The question goes on without a player who is not there, and is not held against them. */
export function excuse(state: RoundsState, playerId: string): void {
  state.answers[playerId] = null
  state.excused?.push(playerId)
}

/** Whoever is back while the question is open may still answer it. */
export function welcomeBack(state: RoundsState, seats: readonly Seat[]): void {
  if (state.phase !== 'question' || !state.excused) return
  state.excused = state.excused.filter((playerId) => {
    const seat = seatOf(seats, playerId)
    const isBack = seat?.status === 'here' && !seat.standIn
    if (isBack) Reflect.deleteProperty(state.answers, playerId)
    return !isBack
  })
}

/** Those who count as having been asked the current question. */
export function askedNow({ answers, excused }: RoundsState, seats: readonly Seat[]): Seat[] {
  const isThere = (seat: Seat): boolean =>
    excused ? seat.status === 'here' && !excused.includes(seat.playerId) : isInGame(seat)
  return seats.filter((seat) => answers[seat.playerId] || isThere(seat))
}

function copyAnswers(from: Sheet, to: Sheet): void {
  from.marks.forEach((mark, question) => {
    if (!mark || to.marks[question] || question < to.from) return
    to.marks[question] = { ...mark }
    to.score += mark.points
    to.excused &&= to.excused.filter((other) => other !== question)
  })
}

/** What a child answered on a new device, before they were given their old seat, goes onto their old sheet. */
export function joinSheets(state: RoundsState, seats: readonly Seat[]): void {
  const { sheets, answers } = state
  for (const stopgap of stopgapsIn(seats)) {
    const playerId = seats.find(({ continuedAs }) => continuedAs === stopgap)?.playerId ?? ''
    const [from, to, answer] = [sheets[stopgap], sheets[playerId], answers[stopgap]]
    if (!from || !to) continue
    copyAnswers(from, to)
    if (answer) answers[playerId] ??= answer
    Reflect.deleteProperty(sheets, stopgap)
    Reflect.deleteProperty(answers, stopgap)
  }
}
