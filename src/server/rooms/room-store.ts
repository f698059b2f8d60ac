import { randomInt } from 'node:crypto'
import { and, count, desc, eq, inArray, like, lt, notLike, sql } from 'drizzle-orm'
import { FIT_SHARE } from '@/lib/arcade/room/code'
import { randomId } from '@/lib/random-id'
import { giveWay } from '@/lib/slices'
import type { Database } from '../db/database'
import { placeholders, prepared } from '../db/prepared'
import type { PolicyName } from '@/lib/arcade/room/policy'
import type { Room } from '@/lib/arcade/room/document'
import { drawFitNumber, FIT_CODE_WORDS } from '../rude-words'

export interface StoredRoom {
  room: Room
  revision: number
  lastActiveAt: number
}

/** At most one guess in this many hits a room, however many rooms there are. */
const CODES_PER_ROOM = 200
const ENTRIES_AT_ONCE = 2000

/** A code with enough digits to keep open rooms sparse among all the codes. */
export function drawCode(openRooms: number): string {
  let lowest = 10
  while (FIT_CODE_WORDS.length * 9 * lowest * FIT_SHARE < (openRooms + 1) * CODES_PER_ROOM) lowest *= 10
  return `${FIT_CODE_WORDS[randomInt(FIT_CODE_WORDS.length)]}-${drawFitNumber(lowest, randomInt)}`
}

/** No typed code comes out with a colon in it. The prefix also lets the database find a kind's rooms by their codes. */
export const prefixOf = (kind: PolicyName): string => `${kind.toUpperCase()}:`

export const drawDoorlessCode = (kind: PolicyName): string => prefixOf(kind) + randomId(16)

export const isDoorless = (code: string): boolean => /^[A-Z]+:[\w-]+$/.test(code)

/** Version 0.1.0 stored a break's room as a family's. */
function upToDate<Row extends { room: Room }>(row: Row): Row {
  return row.room.code.startsWith(prefixOf('break')) ? { ...row, room: { ...row.room, kind: 'break' } } : row
}

const usersOf = (room: Room): string[] => room.members.map(({ userId }) => userId)

const replaceRoom = prepared('replace-room', (queries, { rooms }) =>
  queries
    .update(rooms)
    .set(placeholders('room', 'revision', 'lastActiveAt'))
    .where(and(eq(rooms.id, sql.placeholder('id')), eq(rooms.revision, sql.placeholder('before'))))
    .returning({ id: rooms.id }),
)

export class RoomStore {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** Those with a door. The others are bounded by whatever arranges them. */
  async count(): Promise<number> {
    const { query, tables } = this.#database
    const [row] = await query
      .select({ rooms: count() })
      .from(tables.rooms)
      .where(notLike(tables.rooms.code, '%:%'))
    return row?.rooms ?? 0
  }

  /** False if the code is taken. */
  insert(room: Room): Promise<boolean> {
    const { rooms, roomUsers } = this.#database.tables
    return this.#database.transaction(async (transaction) => {
      const row = { id: room.id, code: room.code, revision: 0, room, lastActiveAt: Date.now() }
      const inserted = await transaction
        .insert(rooms)
        .values(row)
        .onConflictDoNothing()
        .returning({ id: rooms.id })
      if (inserted.length > 0)
        await transaction
          .insert(roomUsers)
          .values([...new Set(usersOf(room))].map((userId) => ({ userId, roomId: room.id })))
      return inserted.length > 0
    }, `room:${room.id}`)
  }

  async find(code: string): Promise<StoredRoom | undefined> {
    const { rooms } = this.#database.tables
    const [row] = await this.#database.query.select().from(rooms).where(eq(rooms.code, code))
    return row && upToDate(row)
  }

  /** The latest first, and one in memory at a time. It includes rooms that the user has left or was turned out of. */
  async *ofUser(userId: string): AsyncGenerator<StoredRoom> {
    const { rooms, roomUsers } = this.#database.tables
    const codes = await this.#database.query
      .select({ code: rooms.code })
      .from(roomUsers)
      .innerJoin(rooms, eq(rooms.id, roomUsers.roomId))
      .where(eq(roomUsers.userId, userId))
      .orderBy(desc(rooms.lastActiveAt))
    for (const { code } of codes) {
      await giveWay()
      const stored = await this.find(code)
      if (stored && usersOf(stored.room).includes(userId)) yield stored
    }
  }

  /** Of a kind that has no door. */
  async codesOf(kind: PolicyName): Promise<string[]> {
    const { rooms } = this.#database.tables
    const all = this.#database.query.select({ code: rooms.code }).from(rooms)
    return (await all.where(like(rooms.code, `${prefixOf(kind)}%`))).map(({ code }) => code)
  }

  /** The doorless rooms of one kind that the users of these players have been in, once for each such player. */
  async ofPlayers(kind: PolicyName, playerIds: string[]): Promise<Room[]> {
    const { rooms, roomUsers, players } = this.#database.tables
    const rows = await this.#database.query
      .select({ room: rooms.room })
      .from(players)
      .innerJoin(roomUsers, eq(roomUsers.userId, players.userId))
      .innerJoin(rooms, eq(rooms.id, roomUsers.roomId))
      .where(and(inArray(players.id, playerIds), like(rooms.code, `${prefixOf(kind)}%`)))
      .orderBy(rooms.lastActiveAt)
    return rows.map((row) => upToDate(row).room)
  }

  /** Stores the next revision of a room. Null if the stored room is no longer `before`. */
  replace(before: StoredRoom, room: Room): Promise<StoredRoom | null> {
    const { tables } = this.#database
    const { roomUsers } = tables
    const next = { room, revision: before.revision + 1, lastActiveAt: Date.now() }
    const [had, has] = [new Set(usersOf(before.room)), new Set(usersOf(room))]
    const came = [...has].filter((userId) => !had.has(userId))
    const went = [...had].filter((userId) => !has.has(userId))
    return this.#database.transaction(async (transaction) => {
      const updated = await replaceRoom(transaction, tables).execute({
        ...next,
        room: JSON.stringify(room),
        id: room.id,
        before: before.revision,
      })
      if (updated.length === 0) return null
      if (came.length > 0)
        await transaction.insert(roomUsers).values(came.map((userId) => ({ userId, roomId: room.id })))
      if (went.length > 0)
        await transaction
          .delete(roomUsers)
          .where(and(eq(roomUsers.roomId, room.id), inArray(roomUsers.userId, went)))
      return next
    }, `room:${room.id}`)
  }

  async touch(roomId: string): Promise<void> {
    const { rooms } = this.#database.tables
    await this.#database.query.update(rooms).set({ lastActiveAt: Date.now() }).where(eq(rooms.id, roomId))
  }

  async idleSince(time: number): Promise<{ id: string; code: string }[]> {
    const { rooms } = this.#database.tables
    return this.#database.query
      .select({ id: rooms.id, code: rooms.code })
      .from(rooms)
      .where(lt(rooms.lastActiveAt, time))
  }

  /** Its sessions and their logs go with it: a year's logs in pieces, the oldest first. */
  async delete(roomId: string): Promise<void> {
    const { query, tables } = this.#database
    const { rooms, sessions, entries } = tables
    const logs = await query
      .select({
        id: sessions.id,
        length: sql<string>`(select max(revision) from ${entries} where session_id = ${sessions}.id)`,
      })
      .from(sessions)
      .where(eq(sessions.roomId, roomId))
    for (const { id, length } of logs) {
      for (let upTo = ENTRIES_AT_ONCE; upTo < Number(length); upTo += ENTRIES_AT_ONCE) {
        await query.delete(entries).where(and(eq(entries.sessionId, id), lt(entries.revision, upTo)))
        await giveWay()
      }
    }
    await query.delete(rooms).where(eq(rooms.id, roomId))
  }
}
