import { and, eq, like } from 'drizzle-orm'
import type { Entry } from '@/lib/arcade/engine/entry'
import type { Play } from '@/lib/arcade/engine/session'
import type { Seat } from '@/lib/arcade/engine/seat'
import type { Database, Queries } from '../db/database'
import type { Tables } from '../db/tables'

const NOBODY = 'Someone'

interface SeatingEntry {
  sessionId: string
  revision: number
  entry: Extract<Entry, { seats: unknown }>
}

function unnamedSeats(seats: readonly Seat[], playerIds: readonly string[]): Seat[] {
  return seats.map((seat) => (playerIds.includes(seat.playerId) ? { ...seat, name: NOBODY } : seat))
}

export function unnamed(entry: Entry, playerIds: readonly string[]): Entry {
  if (!('seats' in entry)) return entry
  const earlier = entry.kind === 'start' ? entry.earlier?.map((past) => unnamed(past, playerIds)) : undefined
  return { ...entry, seats: unnamedSeats(entry.seats, playerIds), ...(earlier && { earlier }) }
}

function unnamedPlay(play: Play, playerIds: readonly string[]): Play {
  // A headline may name the winner, and the results screen can do without one.
  return {
    ...play,
    seats: unnamedSeats(play.seats, playerIds),
    result: play.result && { ...play.result, headline: undefined },
  }
}

async function entriesSeating(
  { entries, sessions }: Tables,
  queries: Queries,
  roomId: string,
  playerIds: readonly string[],
): Promise<SeatingEntry[]> {
  const rows = await queries
    .select({ sessionId: entries.sessionId, revision: entries.revision, entry: entries.entry })
    .from(entries)
    .innerJoin(sessions, eq(sessions.id, entries.sessionId))
    .where(and(eq(sessions.roomId, roomId), like(entries.entry, '%"seats"%')))
  return rows.flatMap(({ entry, ...position }) =>
    'seats' in entry && entry.seats.some(({ playerId }) => playerIds.includes(playerId))
      ? { ...position, entry }
      : [],
  )
}

export async function logsName(
  { tables, query }: Database,
  roomId: string,
  playerIds: readonly string[],
): Promise<boolean> {
  return (await entriesSeating(tables, query, roomId, playerIds)).length > 0
}

/** Takes players' names out of a room's logs and snapshots. The room must not be in memory, or it would write them back. */
export function forgetNames(database: Database, roomId: string, playerIds: readonly string[]): Promise<void> {
  const { entries, sessions } = database.tables
  return database.transaction(async (transaction) => {
    for (const { sessionId, revision, entry } of await entriesSeating(
      database.tables,
      transaction,
      roomId,
      playerIds,
    )) {
      await transaction
        .update(entries)
        .set({ entry: unnamed(entry, playerIds) })
        .where(and(eq(entries.sessionId, sessionId), eq(entries.revision, revision)))
    }
    for (const { id, snapshot } of await transaction
      .select()
      .from(sessions)
      .where(eq(sessions.roomId, roomId))) {
      if (!snapshot.play?.seats.some(({ playerId }) => playerIds.includes(playerId))) continue
      const play = unnamedPlay(snapshot.play, playerIds)
      await transaction
        .update(sessions)
        .set({ snapshot: { ...snapshot, play } })
        .where(eq(sessions.id, id))
    }
  })
}
