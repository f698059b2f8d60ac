import { seatOf, type Seat } from '../game/seat'
import type { Play } from './session'
import type { Timer } from '../game/timers'
import { flagOf } from './turns'

/** How long a player who is away, or who does not move, is waited for. */
export const GRACE_MS = 30_000
/** Once the grace is used up, later turns wait only long enough for the others to see why they pass. */
const BRIEF_WAIT_MS = 2_000

export const ABSENCE_TIMER = '@absent'

/** The earliest of the game's own timers and the engine's: clocks, and waits for absent players. */
export function nextTimer(play: Play): Timer | undefined {
  let next = play.timers[0]
  if (!play.turns?.clocks && Object.keys(play.awaySince).length === 0) return next
  for (const { playerId, activeAt } of play.awaited) {
    const flag =
      play.turns?.clocks &&
      seatOf(play.seats, playerId)?.status !== 'resigned' &&
      flagOf(play.turns.clocks, playerId)
    if (flag && (!next || flag.due < next.due)) next = flag
    const awaySince = play.awaySince[playerId]
    if (awaySince === undefined || play.turns?.waits || seatOf(play.seats, playerId)?.standIn) continue
    const due = Math.max(awaySince + GRACE_MS, activeAt + BRIEF_WAIT_MS)
    if (!next || due < next.due) next = { name: ABSENCE_TIMER, key: playerId, due }
  }
  return next
}

export function trackAway(before: Play['awaySince'], seats: readonly Seat[], now: number): Play['awaySince'] {
  const away = seats.filter(({ status }) => status === 'away')
  return Object.fromEntries(away.map(({ playerId }) => [playerId, before[playerId] ?? now]))
}

function updated(seat: Seat, news: Seat): Seat {
  const status = seat.status === 'resigned' ? seat.status : news.status
  const isBack = status === 'here' && (seat.status !== 'here' || seat.owner !== news.owner)
  return { ...news, status, standIn: seat.standIn && !isBack }
}

/** Updates the seats that are known and adds the rest. A player who is back takes over from their stand-in. */
export function mergeSeats(seats: readonly Seat[], changes: readonly Seat[]): Seat[] {
  const known = seats.map((seat) => {
    const news = seatOf(changes, seat.playerId)
    return news ? updated(seat, news) : seat
  })
  return [...known, ...changes.filter(({ playerId }) => !seatOf(seats, playerId))]
}
