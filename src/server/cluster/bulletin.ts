import { and, eq, gt, inArray, lt, max, ne, sql } from 'drizzle-orm'
import { randomId } from '@/lib/random-id'
import type { Database } from '../db/database'
import type { RoomNews } from '../rooms/parts'

/** A server that has not been heard of for this long is taken to have died, with its sockets. */
export const SILENCE_MS = 5000
const FORGET_SERVER_MS = 60 * 60 * 1000

/** Where servers tell each other who is connected. It is in the database, so it holds while Redis is down. */
export class Bulletin {
  readonly #database: Database
  readonly #serverId = randomId()

  constructor(database: Database) {
    this.#database = database
  }

  /** Says that this server is alive. */
  async beat(): Promise<void> {
    const {
      query,
      tables: { servers },
    } = this.#database
    const seenAt = Date.now()
    await query
      .insert(servers)
      .values({ id: this.#serverId, seenAt })
      .onConflictDoUpdate({ target: servers.id, set: { seenAt } })
  }

  async forgetDeadServers(): Promise<void> {
    const {
      query,
      tables: { servers },
    } = this.#database
    await query.delete(servers).where(lt(servers.seenAt, Date.now() - FORGET_SERVER_MS))
  }

  async signOff(): Promise<void> {
    const {
      query,
      tables: { servers },
    } = this.#database
    await query.delete(servers).where(eq(servers.id, this.#serverId))
  }

  /** Null says that this server has no socket in the room. */
  async post(roomId: string, members: string[] | null): Promise<void> {
    const {
      query,
      tables: { attendance },
    } = this.#database
    const serverId = this.#serverId
    if (!members)
      await query
        .delete(attendance)
        .where(and(eq(attendance.roomId, roomId), eq(attendance.serverId, serverId)))
    else {
      await query
        .insert(attendance)
        .values({ roomId, serverId, members })
        .onConflictDoUpdate({ target: [attendance.roomId, attendance.serverId], set: { members } })
    }
  }

  /** By room id. A room that is missing has been deleted. */
  async read(wanted: { roomId: string; sessionId: string }[]): Promise<Map<string, RoomNews>> {
    const {
      query,
      tables: { rooms, sessions, entries, attendance, servers },
    } = this.#database
    const roomIds = wanted.map(({ roomId }) => roomId)
    const lastRevision = query
      .select({ last: max(entries.revision) })
      .from(entries)
      .where(eq(entries.sessionId, sessions.id))
    const [stored, heads, posted] = await Promise.all([
      query.select({ id: rooms.id, revision: rooms.revision }).from(rooms).where(inArray(rooms.id, roomIds)),
      query
        .select({
          roomId: sessions.roomId,
          revision: sql`coalesce(${lastRevision}, 0)`.mapWith(Number),
          clock: sessions.clock,
          clockRevision: sessions.clockRevision,
        })
        .from(sessions)
        .where(
          inArray(
            sessions.id,
            wanted.map(({ sessionId }) => sessionId),
          ),
        ),
      query
        .select({ roomId: attendance.roomId, members: attendance.members })
        .from(attendance)
        .innerJoin(servers, eq(servers.id, attendance.serverId))
        .where(
          and(
            inArray(attendance.roomId, roomIds),
            ne(servers.id, this.#serverId),
            gt(servers.seenAt, Date.now() - SILENCE_MS),
          ),
        ),
    ])
    const sessionOf = new Map(heads.map((head) => [head.roomId, head]))
    const elsewhere = new Map<string, string[]>()
    for (const { roomId, members } of posted)
      elsewhere.set(roomId, [...(elsewhere.get(roomId) ?? []), ...members])
    return new Map(
      stored.map(({ id, revision }) => [
        id,
        { revision, session: sessionOf.get(id), elsewhere: elsewhere.get(id) ?? null },
      ]),
    )
  }
}
