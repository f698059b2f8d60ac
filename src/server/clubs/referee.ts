import { and, eq, inArray, ne } from 'drizzle-orm'
import { viewerFor } from '@/lib/arcade/engine/view'
import { isInGame } from '@/lib/arcade/game/seat'
import { playerById } from '@/lib/arcade/room/document'
import { isOverDays } from '@/lib/clubs/terms'
import { sidesOf } from '@/lib/clubs/tournaments/field'
import { startGame } from '../rooms/arranging'
import type { LiveRoom } from '../rooms/live-room'
import { callOff, furnish, NO_SHOW_MS, type Match } from './matches'
import { DAY_MS, MINUTE_MS, type ClubParts } from './parts'

/** However late it is, a player gets this long to come back after a restart. */
const RETURN_MS = 20_000
/** Without a chess clock, these are what end a game that somebody has walked away from. */
const LONGEST_ABSENCE_MS = 2 * MINUTE_MS
const LONGEST_THOUGHT_MS = 5 * MINUTE_MS
export const LONGEST_SLOW_TURN_MS = 7 * DAY_MS
/** How long a game that waits for a host shows what it is showing. */
const HOST_WAIT_MS = 4000

function absenceOf({ room, audience }: LiveRoom, playerId: string): number {
  const memberId = playerById(room, playerId)?.memberId
  return memberId ? audience.attendance.absence(memberId) : Infinity
}

async function forfeit(parts: ClubParts, match: Match, absent: string[]): Promise<void> {
  const { query, tables } = parts.database
  const { matches, entrants } = tables
  const { tournamentId, firstId } = match
  const score = tournamentId && absent.length === 1 ? Number(!absent.includes(firstId)) : null
  if (tournamentId)
    await query
      .update(entrants)
      .set({ missedAt: Date.now() })
      .where(and(eq(entrants.tournamentId, tournamentId), inArray(entrants.playerId, absent)))
  await callOff(parts, match, { ending: 'forfeit', score }, ne(matches.status, 'playing'))
}

async function awaitPlayers(parts: ClubParts, match: Match, live: LiveRoom, gone: string[]): Promise<void> {
  const { query, tables } = parts.database
  const { matches } = tables
  if (gone.length > 0) return forfeit(parts, match, gone)
  const absent = sidesOf(match).filter((playerId) => absenceOf(live, playerId) > 0)
  if (match.status === 'waiting' && absent.length > 0 && !isOverDays(match.config)) {
    const isLate = Date.now() > match.createdAt + NO_SHOW_MS
    if (isLate && absent.every((playerId) => absenceOf(live, playerId) > RETURN_MS))
      await forfeit(parts, match, absent)
    return
  }
  // Marked first, so that no server calls a forfeit on a game that another has dealt.
  const marked = await query
    .update(matches)
    .set({ status: 'playing' })
    .where(and(eq(matches.id, match.id), ne(matches.status, 'over')))
    .returning({ id: matches.id })
  if (marked.length === 0) return
  const started = await startGame(live, match.config)
  const isPassing = started.ok || ['wrong-phase', 'not-stored', 'server-error'].includes(started.code)
  if (isPassing) return
  parts.log.warn({ match: match.id, reason: started.message }, "A club's game could not be dealt")
  await callOff(parts, match, { ending: 'stopped', score: null })
}

/** Whoever is keeping a game without a chess clock waiting for too long. */
function quittersIn(match: Match, live: LiveRoom, isOverdue: boolean): string[] {
  const { runner } = live.session
  const { awaited = [], turns } = runner.session.play ?? {}
  if (isOverDays(match.config)) return isOverdue ? awaited.map(({ playerId }) => playerId) : []
  if (turns?.clocks) return []
  const absent = sidesOf(match).filter((playerId) => absenceOf(live, playerId) > LONGEST_ABSENCE_MS)
  if (absent.length > 0) return absent
  return awaited.flatMap(({ playerId, activeAt }) =>
    runner.now() - activeAt > LONGEST_THOUGHT_MS ? playerId : [],
  )
}

/** Nobody hosts a match, so the arcade makes the moves that the game's simulations have a host make. */
async function playHost(live: LiveRoom): Promise<void> {
  const { runner } = live.session
  const { session, rules } = runner
  const { play, config, time } = session
  if (!play || !rules.validator.simulateHost || runner.now() - time < HOST_WAIT_MS) return
  const context = { config, seats: play.seats, now: runner.now() }
  const move = rules.validator.simulateHost(
    rules.validator.view(play.state, viewerFor(session, '', true), context),
    context,
  )
  if (move && runner.now() - time >= (move.delay ?? 0)) await live.steer({ type: move.type, data: move.data })
}

/**
 * Takes an unfinished match one step on. Each step can be repeated, on any server. `gone` has its players who are no
 * longer in the club, and `isOverdue` says that a game over days has waited its longest.
 */
export async function referee(
  parts: ClubParts,
  match: Match,
  gone: string[],
  isOverdue: boolean,
): Promise<void> {
  if (match.status === 'new') return furnish(parts, match)
  const live = match.room ? await parts.rooms.open.open(match.room) : undefined
  if (!live && gone.length > 0) return forfeit(parts, match, gone).then(() => stop(parts, match))
  if (live?.room.game !== match.game || live.session.notice) return stop(parts, match)
  const { phase, play } = live.session.runner.session
  if (phase === 'setup') return awaitPlayers(parts, match, live, gone)
  if (phase === 'results') return

  const quitters = gone.length > 0 ? gone : quittersIn(match, live, isOverdue)
  if (quitters.length > 1) return stop(parts, match)
  const seat = play?.seats.find((each) => each.playerId === quitters[0] && isInGame(each))
  if (seat?.owner) await live.steer({ type: 'RESIGN', playerId: seat.playerId }, seat.owner)
  else await playHost(live)
}

/** Ends a match with no winner, or with the result that a leader gives, and stops its game. */
export async function stop(
  parts: ClubParts,
  match: Match,
  outcome: Pick<Match, 'ending' | 'score'> = { ending: 'stopped', score: null },
): Promise<void> {
  if (!(await callOff(parts, match, outcome)) || !match.room) return
  await (await parts.rooms.open.open(match.room))?.steer({ type: 'GO_TO_SETUP' })
}
