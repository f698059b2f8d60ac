import { and, asc, count, eq, inArray, isNull, ne } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { alreadyThere } from '@/lib/classes/already-there'
import type { PasswordPicture } from '@/lib/classes/picture-password'
import { CLASS_FULL, type ClassChanges, type NewClass, type NewPupils } from '@/lib/classes/requests'
import type { ClassSummary, Face } from '@/lib/classes/views'
import type { Need } from '@/lib/players/needs'
import { randomId } from '@/lib/random-id'
import { nextSignOut, type User } from '../players/identity'
import type { Database, Queries } from '../db/database'
import type { Tables } from '../db/tables'
import type { Rooms } from '../rooms/rooms'
import { drawNewcomers, storeNewcomers, type Newcomer } from './newcomers'
import { drawClassCode, drawKeys } from './secrets'

export type StoredClass = Tables['classes']['$inferSelect']

export interface StoredPupil {
  face: Face
  needs: Need[]
  given: { age: number | null; ageGivenAt: number | null }
  user: User
  classId: string
  card: string
  pictures: PasswordPicture[]
}

const NOT_YOUR_CLASS = refusal(
  'not-found',
  'You have no such class. If it is in your account, sign in first. If the arcade’s address has changed, the window that runs it says how to get your classes back.',
)
const NO_SUCH_PUPIL = refusal('not-found', 'That pupil is not in this class.')
const TOO_MANY_CLASSES = refusal(
  'limit-reached',
  `You can have at most ${LIMITS.classesPerUser} classes. Delete one first.`,
)

const byName = new Intl.Collator('en', { numeric: true })

/** Teachers' classes, and the pupils in them. */
export class Classes {
  readonly #database: Database
  readonly #rooms: Rooms

  constructor(database: Database, rooms: Rooms) {
    this.#database = database
    this.#rooms = rooms
  }

  list(teacherId: string, queries: Queries = this.#database.query): Promise<ClassSummary[]> {
    const { classes, pupils } = this.#database.tables
    return queries
      .select({ id: classes.id, name: classes.name, code: classes.code, size: count(pupils.playerId) })
      .from(classes)
      .leftJoin(pupils, eq(pupils.classId, classes.id))
      .where(eq(classes.teacherId, teacherId))
      .groupBy(classes.id)
      .orderBy(asc(classes.createdAt), asc(classes.id))
  }

  async find(by: 'id' | 'code', value: string): Promise<StoredClass | undefined> {
    const { classes } = this.#database.tables
    const [found] = await this.#database.query.select().from(classes).where(eq(classes[by], value))
    return found
  }

  /** Another teacher's class gets the same answer as one that does not exist. */
  async taughtBy(teacherId: string, classId: string): Promise<StoredClass | Refusal> {
    const found = await this.find('id', classId)
    return found?.teacherId === teacherId ? found : NOT_YOUR_CLASS
  }

  /** In the order of their names. */
  async pupils(
    by: 'classId' | 'playerId' | 'userId' | 'card',
    value: string,
    queries: Queries = this.#database.query,
  ): Promise<StoredPupil[]> {
    const { pupils, players, users } = this.#database.tables
    const rows = await queries
      .select({
        face: { id: players.id, name: players.name, avatar: players.avatar, color: players.color },
        needs: players.needs,
        given: { age: players.age, ageGivenAt: players.ageGivenAt },
        user: { id: users.id, signedOutAt: users.signedOutAt },
        classId: pupils.classId,
        card: pupils.card,
        pictures: pupils.pictures,
      })
      .from(pupils)
      .innerJoin(players, eq(players.id, pupils.playerId))
      .innerJoin(users, eq(users.id, pupils.userId))
      .where(eq(pupils[by], value))
      .orderBy(asc(players.id))
    return rows
      .map((row) => ({ ...row, user: { ...row.user, account: null } }))
      .sort((a, b) => byName.compare(a.face.name, b.face.name))
  }

  async pupilIn(classId: string, playerId: string): Promise<StoredPupil | Refusal> {
    const [pupil] = await this.pupils('playerId', playerId)
    return pupil?.classId === classId ? pupil : NO_SUCH_PUPIL
  }

  /** The ids of the other players in a pupil's class. A player who is no pupil has none. */
  async classmatesOf(playerId: string, queries: Queries = this.#database.query): Promise<string[]> {
    const { pupils } = this.#database.tables
    const theirClass = queries
      .select({ id: pupils.classId })
      .from(pupils)
      .where(eq(pupils.playerId, playerId))
    const rows = await queries
      .select({ id: pupils.playerId })
      .from(pupils)
      .where(and(inArray(pupils.classId, theirClass), ne(pupils.playerId, playerId)))
    return rows.map(({ id }) => id)
  }

  async create(teacherId: string, { name, pupils, quickSwap }: NewClass): Promise<{ id: string } | Refusal> {
    const { classes } = this.#database.tables
    const newcomers = await drawNewcomers(pupils, [])
    return this.#database.transaction(async (transaction) => {
      if ((await this.list(teacherId, transaction)).length >= LIMITS.classesPerUser) return TOO_MANY_CLASSES
      for (;;) {
        const [made] = await transaction
          .insert(classes)
          .values({
            id: randomId(),
            teacherId,
            name,
            code: drawClassCode(),
            quickSwap,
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

  async update({ id }: StoredClass, changes: ClassChanges): Promise<void> {
    await this.#set(id, changes)
  }

  /** Its room is closed, since the last teacher hosts it. */
  async handOver(classId: string, toUserId: string): Promise<void> {
    const taught = await this.find('id', classId)
    if (taught) await this.closeRoom(taught)
    await this.#set(classId, { teacherId: toUserId })
  }

  /** Pupils who are in stay in, and cards go on working. */
  async renewCode({ id }: StoredClass): Promise<void> {
    let code = drawClassCode()
    while (await this.find('code', code)) code = drawClassCode()
    await this.#set(id, { code })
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

  /** The class's open room, or else a new one. */
  async openRoom(taught: StoredClass): Promise<{ code: string } | Refusal> {
    if (taught.roomCode) return { code: taught.roomCode }
    const { classes } = this.#database.tables
    const room = await this.#rooms.create({ userId: taught.teacherId }, { kind: 'class' })
    if (isRefusal(room)) return room
    const linked = await this.#database.query
      .update(classes)
      .set({ roomCode: room.code })
      .where(and(eq(classes.id, taught.id), isNull(classes.roomCode)))
      .returning({ id: classes.id })
    if (linked.length > 0) return room
    // Another tab was quicker.
    await this.closeRoom({ roomCode: room.code })
    const now = await this.taughtBy(taught.teacherId, taught.id)
    return isRefusal(now) ? now : this.openRoom(now)
  }

  async closeRoom({ roomCode }: Pick<StoredClass, 'roomCode'>): Promise<void> {
    const live = roomCode ? await this.#rooms.open.open(roomCode) : undefined
    if (live) await this.#rooms.open.delete(live.room)
  }

  async #set(id: string, changes: Partial<StoredClass>): Promise<void> {
    const { classes } = this.#database.tables
    if (Object.keys(changes).length > 0)
      await this.#database.query.update(classes).set(changes).where(eq(classes.id, id))
  }
}
