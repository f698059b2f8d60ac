import { and, between, eq, like, max, sql } from 'drizzle-orm'
import type { Entry } from '@/lib/arcade/engine/entry'
import { NOBODY, type Seat } from '@/lib/arcade/game/seat'
import type { Session } from '@/lib/arcade/engine/session'
import { giveWay } from '@/lib/slices'
import type { Database } from '../db/database'

type PlayerIds = ReadonlySet<string>

const ENTRIES_AT_ONCE = 2000

function unnamedSeats(seats: readonly Seat[], playerIds: PlayerIds): Seat[] {
  return seats.map((seat) => (playerIds.has(seat.playerId) ? { ...seat, name: NOBODY } : seat))
}

export function unnamed(entry: Entry, playerIds: PlayerIds): Entry {
  if (!('seats' in entry)) return entry
  const earlier = entry.kind === 'start' ? entry.earlier?.map((past) => unnamed(past, playerIds)) : undefined
  return { ...entry, seats: unnamedSeats(entry.seats, playerIds), ...(earlier && { earlier }) }
}

function unnamedSession(session: Session, playerIds: PlayerIds): Session {
  const { play } = session
  if (!play?.seats.some(({ playerId }) => playerIds.has(playerId))) return session
  // A headline may name the winner, and the results screen can do without one.
  const result = play.result && { ...play.result, headline: undefined }
  return { ...session, play: { ...play, seats: unnamedSeats(play.seats, playerIds), result } }
}

/** The stored text without the names, or undefined if it has none. A row that was set aside as damaged is emptied. */
function rewritten<Value>(
  text: string,
  playerIds: PlayerIds,
  unname: (value: Value, playerIds: PlayerIds) => Value,
): string | undefined {
  if (![...playerIds].some((playerId) => text.includes(playerId))) return undefined
  try {
    const without = JSON.stringify(unname(JSON.parse(text), playerIds))
    return without === text ? undefined : without
  } catch {
    return ''
  }
}

/** Each row of a room's logs and snapshots that names one of the players, as the write that takes the names out. */
async function* rewrites(
  { tables: { entries, sessions }, query }: Database,
  roomId: string,
  playerIds: PlayerIds,
): AsyncGenerator<() => PromiseLike<unknown>> {
  for (const { id } of await query
    .select({ id: sessions.id })
    .from(sessions)
    .where(eq(sessions.roomId, roomId))) {
    const inSession = eq(entries.sessionId, id)
    const [log] = await query
      .select({ length: max(entries.revision) })
      .from(entries)
      .where(inSession)
    for (let from = 0; from <= (log?.length ?? 0); from += ENTRIES_AT_ONCE) {
      const rows = await query
        .select({ revision: entries.revision, text: sql<string>`${entries.entry}` })
        .from(entries)
        .where(
          and(
            inSession,
            between(entries.revision, from, from + ENTRIES_AT_ONCE - 1),
            like(entries.entry, '%"seats"%'),
          ),
        )
      for (const { revision, text } of rows) {
        const entry = rewritten(text, playerIds, unnamed)
        if (entry !== undefined)
          yield () =>
            query
              .update(entries)
              .set({ entry: sql`${entry}` })
              .where(and(inSession, eq(entries.revision, revision)))
        await giveWay()
      }
      await giveWay()
    }
    const [row] = await query
      .select({ text: sql<string>`${sessions.snapshot}` })
      .from(sessions)
      .where(eq(sessions.id, id))
    const snapshot = row && rewritten(row.text, playerIds, unnamedSession)
    if (snapshot !== undefined)
      yield () =>
        query
          .update(sessions)
          .set({ snapshot: sql`${snapshot}` })
          .where(eq(sessions.id, id))
  }
}

export async function logsName(database: Database, roomId: string, playerIds: PlayerIds): Promise<boolean> {
  return !(await rewrites(database, roomId, playerIds).next()).done
}

/** Takes players' names out of a room's logs and snapshots. The room must not be in memory, or it would write them back. */
export async function forgetNames(database: Database, roomId: string, playerIds: PlayerIds): Promise<void> {
  for await (const write of rewrites(database, roomId, playerIds)) await write()
}
