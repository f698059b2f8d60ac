import { and, asc, count, eq, inArray, isNull, or } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { alreadyThere } from '@/lib/classes/already-there'
import type { PasswordPicture } from '@/lib/classes/picture-password'
import { CLASS_FULL, type ClassChanges, type NewClass, type NewPupils } from '@/lib/classes/requests'
import type { ClassSummary, Face } from '@/lib/classes/views'
import { phrase } from '@/lib/language/phrase'
import type { Need } from '@/lib/players/needs'
import { randomId } from '@/lib/random-id'
import { isAtLeast, type StaffRole } from '@/lib/classes/staff'
import { nextSignOut, type User } from '../players/identity'
import type { Database, Queries } from '../db/database'
import type { Tables } from '../db/tables'
import { shownOutfit, withOutfit } from '../players/outfits'
import { enrolmentsOf, isCurrent, staffOf } from '../players/teachers'
import type { Rooms } from '../rooms/rooms'
import { drawNewcomers, storeNewcomers, type Newcomer } from './newcomers'
import { drawClassCode, drawKeys } from './secrets'

export type StoredClass = Tables['classes']['$inferSelect']

export type Taught = StoredClass & { role: StaffRole }

export interface StoredPupil {
  face: Face
  needs: Need[]
  language: string | null
  given: { age: number | null; ageGivenAt: number | null }
  user: User
  /** The class on their card. */
  classId: string
  /** When they joined the class that they were looked up by, or else that one. */
  joinedAt: number
  card: string
  pictures: PasswordPicture[]
}

const NOT_YOUR_CLASS = refusal(
  'not-found',
  phrase(
    'You have no such class. If it is in your account, sign in first. If the arcade’s address has changed, the window that runs it says how to get your classes back.',
  ),
)
const NO_SUCH_PUPIL = refusal('not-found', phrase('That pupil is not in this class.'))
const TOO_MANY_CLASSES = refusal(
  'limit-reached',
  phrase('You can have at most {classesPerUser} classes. Delete one first.', {
    classesPerUser: LIMITS.classesPerUser,
  }),
)

const NOT_YOUR_PART = {
  helper: refusal('not-allowed', phrase('A helper runs lessons. Only the class’s teachers can do that.')),
  teacher: refusal('not-allowed', phrase('Only the teacher whose class it is can do that.')),
}

const byName = new Intl.Collator('en', { numeric: true })

/** Teachers' classes, and the pupils in them. */
export class Classes {
  readonly #database: Database
  readonly #rooms: Rooms

  constructor(database: Database, rooms: Rooms) {
    this.#database = database
    this.#rooms = rooms
  }

  /** Those that a user leads, teaches or helps in. */
  async list(userId: string): Promise<ClassSummary[]> {
    const { query, tables } = this.#database
    const { classes, pupils, enrolments, staff } = tables
    const places = await query
      .select({ classId: staff.classId, role: staff.role })
      .from(staff)
      .where(and(eq(staff.userId, userId), isCurrent(tables)))
    const rows = await query
      .select()
      .from(classes)
      .where(
        or(
          eq(classes.teacherId, userId),
          inArray(
            classes.id,
            places.map(({ classId }) => classId),
          ),
        ),
      )
      .orderBy(asc(classes.createdAt), asc(classes.id))
    const ids = rows.map(({ id }) => id)
    const sizesIn = (table: typeof pupils | typeof enrolments): Promise<{ id: string; size: number }[]> =>
      query
        .select({ id: table.classId, size: count() })
        .from(table)
        .where(inArray(table.classId, ids))
        .groupBy(table.classId)
    const sizes = [...(await sizesIn(pupils)), ...(await sizesIn(enrolments))]
    return rows.map(({ id, name, code, teacherId, archivedAt, roomCode, lastGame }) => {
      const teaches = places.some(({ classId, role }) => classId === id && role === 'teacher')
      const role = teacherId === userId ? 'lead' : teaches ? 'teacher' : 'helper'
      const size = sizes.reduce((sum, part) => sum + (part.id === id ? part.size : 0), 0)
      return { id, name, code, size, role, isArchived: archivedAt !== null, roomCode, lastGame }
    })
  }

  /** The classes that a pupil is in and that are not archived, first the one on their card. */
  async attendedBy(playerId: string): Promise<(StoredClass & { joinedAt: number })[]> {
    const attended = []
    for (const { classId, joinedAt } of await enrolmentsOf(this.#database, playerId)) {
      const found = await this.find('id', classId)
      if (found?.archivedAt === null) attended.push({ ...found, joinedAt })
    }
    return attended
  }

  async find(by: 'id' | 'code', value: string): Promise<StoredClass | undefined> {
    const { classes } = this.#database.tables
    const [found] = await this.#database.query.select().from(classes).where(eq(classes[by], value))
    return found
  }

  /** Another teacher's class gets the same answer as one that does not exist. */
  async taughtBy(userId: string, classId: string, least: StaffRole = 'teacher'): Promise<Taught | Refusal> {
    const found = await this.find('id', classId)
    if (!found) return NOT_YOUR_CLASS
    if (found.teacherId === userId) return { ...found, role: 'lead' }
    const role = (await staffOf(this.#database, [classId])).find((each) => each.userId === userId)?.role
    if (!role) return NOT_YOUR_CLASS
    return isAtLeast(role, least) ? { ...found, role } : NOT_YOUR_PART[role === 'helper' ? role : 'teacher']
  }

  /** In the order of their names. */
  async pupils(
    by: 'classId' | 'playerId' | 'userId' | 'card',
    value: string,
    queries: Queries = this.#database.query,
  ): Promise<StoredPupil[]> {
    const { pupils, players, users, enrolments } = this.#database.tables
    const visitors =
      by === 'classId' ? await queries.select().from(enrolments).where(eq(enrolments.classId, value)) : []
    const since = new Map(visitors.map(({ playerId, joinedAt }) => [playerId, joinedAt]))
    const rows = await queries
      .select({
        face: {
          id: players.id,
          name: players.name,
          avatar: players.avatar,
          color: players.color,
          wears: shownOutfit(this.#database.tables),
        },
        needs: players.needs,
        language: players.language,
        given: { age: players.age, ageGivenAt: players.ageGivenAt },
        user: { id: users.id, signedOutAt: users.signedOutAt },
        classId: pupils.classId,
        movedAt: pupils.joinedAt,
        madeAt: players.createdAt,
        card: pupils.card,
        pictures: pupils.pictures,
      })
      .from(pupils)
      .innerJoin(players, eq(players.id, pupils.playerId))
      .innerJoin(users, eq(users.id, pupils.userId))
      .where(
        or(eq(pupils[by], value), since.size > 0 ? inArray(pupils.playerId, [...since.keys()]) : undefined),
      )
      .orderBy(asc(players.id))
    return rows
      .map(({ movedAt, madeAt, ...row }) => ({
        ...row,
        face: withOutfit(row.face),
        user: { ...row.user, account: null },
        joinedAt: since.get(row.face.id) ?? movedAt ?? madeAt,
      }))
      .sort((a, b) => byName.compare(a.face.name, b.face.name))
  }

  async pupilIn(classId: string, playerId: string): Promise<StoredPupil | Refusal> {
    const [pupil] = await this.pupils('playerId', playerId)
    const theirs = await enrolmentsOf(this.#database, playerId)
    return pupil && theirs.some((each) => each.classId === classId) ? pupil : NO_SUCH_PUPIL
  }

  /** The ids of the other players in a pupil's classes. A player who is no pupil has none. */
  async classmatesOf(playerId: string): Promise<string[]> {
    const { query, tables } = this.#database
    const classIds = (await enrolmentsOf(this.#database, playerId)).map(({ classId }) => classId)
    const ids = new Set<string>()
    for (const table of classIds.length > 0 ? [tables.pupils, tables.enrolments] : [])
      for (const { id } of await query
        .select({ id: table.playerId })
        .from(table)
        .where(inArray(table.classId, classIds)))
        ids.add(id)
    return [...ids].filter((id) => id !== playerId)
  }

  async create(
    teacherId: string,
    { name, pupils, quickSwap, timeZone }: NewClass,
  ): Promise<{ id: string } | Refusal> {
    const { classes } = this.#database.tables
    const newcomers = await drawNewcomers(pupils, [])
    return this.#database.transaction(async (transaction) => {
      if ((await transaction.$count(classes, eq(classes.teacherId, teacherId))) >= LIMITS.classesPerUser)
        return TOO_MANY_CLASSES
      for (;;) {
        const [made] = await transaction
          .insert(classes)
          .values({
            id: randomId(),
            teacherId,
            name,
            code: drawClassCode(),
            quickSwap,
            timeZone,
            createdAt: Date.now(),
          })
          .onConflictDoNothing()
          .returning({ id: classes.id })
        if (!made) continue
        await storeNewcomers(this.#database.tables, transaction, made.id, newcomers)
        return made
      }
    }, `classes:${teacherId}`)
  }

  async update(taught: StoredClass, { isArchived, ...changes }: Omit<ClassChanges, 'age'>): Promise<void> {
    const { query, tables } = this.#database
    const { id, archivedAt } = taught
    if (isArchived) await this.closeRoom(taught)
    await this.set(id, {
      ...changes,
      ...(isArchived !== undefined && { archivedAt: isArchived ? (archivedAt ?? Date.now()) : null }),
    })
    const { timeZone } = changes
    if (timeZone)
      await query.update(tables.assignments).set({ timeZone }).where(eq(tables.assignments.classId, id))
  }

  /** Whoever led it has no place in it afterwards. Its room is closed, since they may be hosting it. */
  async handOver(classId: string, toUserId: string): Promise<void> {
    const { classes, staff } = this.#database.tables
    const taught = await this.find('id', classId)
    if (taught) await this.closeRoom(taught)
    await this.#database.transaction(async (transaction) => {
      await transaction.update(classes).set({ teacherId: toUserId }).where(eq(classes.id, classId))
      await transaction.delete(staff).where(and(eq(staff.classId, classId), eq(staff.userId, toUserId)))
    }, `class:${classId}`)
  }

  /** Pupils who are in stay in, and cards go on working. */
  async renewCode({ id }: StoredClass): Promise<void> {
    let code = drawClassCode()
    while (await this.find('code', code)) code = drawClassCode()
    await this.set(id, { code })
  }

  /** Adds those of a list who are not in the class yet, so that the same list twice adds nobody twice. */
  async addPupils(id: string, { pupils, namesakes }: NewPupils): Promise<Newcomer[]> {
    const facesIn = async (queries?: Queries): Promise<Face[]> =>
      (await this.pupils('classId', id, queries)).map(({ face }) => face)
    const unknownTo = (faces: Face[]): number[] =>
      alreadyThere(namesakes ? [] : faces.map(({ name }) => name), pupils).flatMap((known, at) =>
        known ? [] : at,
      )
    const before = await facesIn()
    const places = unknownTo(before)
    const drawn = await drawNewcomers(
      pupils.filter((_, at) => places.includes(at)),
      before,
    )
    return this.#database.transaction(async (transaction) => {
      // Another tab may have sent the same list meanwhile.
      const present = await facesIn(transaction)
      const stillNew = new Set(unknownTo(present))
      const newcomers = drawn.filter((_, at) => stillNew.has(places[at] ?? -1))
      if (present.length + newcomers.length > LIMITS.pupilsPerClass)
        throw new RefusalError(refusal('limit-reached', CLASS_FULL))
      await storeNewcomers(this.#database.tables, transaction, id, newcomers)
      return newcomers
    }, `class:${id}`)
  }

  /** A new card and new pictures. Every device that the pupil is in on is signed out. */
  renewKeys({ user }: StoredPupil): Promise<void> {
    const { pupils, users } = this.#database.tables
    return this.#database.transaction(async (transaction) => {
      await transaction.update(pupils).set(drawKeys()).where(eq(pupils.userId, user.id))
      await transaction
        .update(users)
        .set({ signedOutAt: nextSignOut(user) })
        .where(eq(users.id, user.id))
    })
  }

  /** False if another tab has given it a room meanwhile. */
  async linkRoom(id: string, roomCode: string): Promise<boolean> {
    const { classes } = this.#database.tables
    const linked = await this.#database.query
      .update(classes)
      .set({ roomCode, calledAt: null })
      .where(and(eq(classes.id, id), isNull(classes.roomCode)))
      .returning({ id: classes.id })
    return linked.length > 0
  }

  async closeRoom({ roomCode }: Pick<StoredClass, 'roomCode'>): Promise<void> {
    if (roomCode) await this.#rooms.remove(roomCode)
  }

  async set(id: string, changes: Partial<StoredClass>): Promise<void> {
    const { classes } = this.#database.tables
    if (Object.keys(changes).length > 0)
      await this.#database.query.update(classes).set(changes).where(eq(classes.id, id))
  }
}
