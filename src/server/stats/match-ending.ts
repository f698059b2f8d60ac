import { and, asc, between, eq, ne } from 'drizzle-orm'
import { hasGone } from '@/lib/arcade/game/result'
import type { FinishedGame } from '@/lib/arcade/saved-games/saved-game'
import { BERSERK_MOVES } from '@/lib/clubs/tournaments/field'
import type { Queries } from '../db/database'
import type { Tables } from '../db/tables'
import type { LogSpan } from '../sessions/session-store'

/** Enough to see who moved at all, and who made their first few. */
const ENTRIES_READ = 1000

async function moversIn(
  { entries }: Tables,
  transaction: Queries,
  span: LogSpan,
): Promise<(string | null)[]> {
  const rows = await transaction
    .select({ entry: entries.entry })
    .from(entries)
    .where(and(eq(entries.sessionId, span.sessionId), between(entries.revision, span.from, span.to)))
    .orderBy(asc(entries.revision))
    .limit(ENTRIES_READ)
  return rows.flatMap(({ entry }) => (entry.kind === 'move' && !entry.byBot ? [entry.playerId] : []))
}

/** Writes a finished game into its match. False if it counts for nothing: it was aborted, or a leader was quicker. */
export async function endMatch(
  tables: Tables,
  transaction: Queries,
  { result, ending }: FinishedGame,
  span: LogSpan,
): Promise<boolean> {
  const { matches, rooms, sessions, entrants } = tables
  const [found] = await transaction
    .select({ match: matches })
    .from(sessions)
    .innerJoin(rooms, eq(rooms.id, sessions.roomId))
    .innerJoin(matches, eq(matches.room, rooms.code))
    .where(eq(sessions.id, span.sessionId))
  if (!found) return false
  const { id, firstId, secondId, tournamentId, berserk } = found.match
  const movers = await moversIn(tables, transaction, span)
  const movesOf = (playerId: string | null): number => movers.filter((mover) => mover === playerId).length
  const isAborted = result.cooperative === true || movesOf(firstId) === 0 || movesOf(secondId) === 0
  const [first = Infinity, second = Infinity] = [firstId, secondId].map(
    (playerId) => result.players.find((row) => row.playerId === playerId && !hasGone(row))?.rank,
  )
  const score = first === second ? 0.5 : Number(first < second)
  // A tournament still needs a winner, or not moving would be a way never to lose. Two who sat still get nothing.
  const isScored =
    !isAborted || (tournamentId !== null && (score !== 0.5 || ending === 'agreement' || movers.length > 0))
  const ended = await transaction
    .update(matches)
    .set({
      status: 'over',
      score: isScored ? score : null,
      ending,
      isAborted,
      daring: berserk.filter((playerId) => movesOf(playerId) >= BERSERK_MOVES),
      replayId: result.id,
      finishedAt: Date.now(),
    })
    .where(and(eq(matches.id, id), ne(matches.status, 'over')))
    .returning({ id: matches.id })

  // Whoever let their time run out without a move is not at their device, and should not be paired again.
  const loserId = score === 0 ? firstId : secondId
  if (tournamentId && loserId && ending === 'time' && movesOf(loserId) === 0)
    await transaction
      .update(entrants)
      .set({ status: 'resting' })
      .where(
        and(
          eq(entrants.tournamentId, tournamentId),
          eq(entrants.playerId, loserId),
          eq(entrants.status, 'active'),
        ),
      )
  return ended.length > 0 && !isAborted
}
