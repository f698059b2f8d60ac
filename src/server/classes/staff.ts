import { and, asc, eq, isNull, lte } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Done } from '@/lib/arcade/protocol/messages'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { Invitation } from '@/lib/classes/requests'
import type { Colleague } from '@/lib/classes/staff'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import type { Database } from '../db/database'
import type { Tables } from '../db/tables'
import { isCurrent } from '../players/teachers'
import type { Rooms } from '../rooms/rooms'
import { showOut } from './class-room'
import type { Classes, StoredClass, Taught } from './classes'

type Place = Tables['staff']['$inferSelect']

const NO_INVITATION = refusal(
  'not-found',
  phrase('This invitation has been used, has run out or was taken back. Ask for a new one.'),
)
const NO_COLLEAGUE = refusal('not-found', phrase('That person is not on this class’s list any more.'))
const TOO_MANY = refusal(
  'limit-reached',
  phrase('A class can have at most {staffPerClass} co-teachers and helpers. Take one off first.', {
    staffPerClass: LIMITS.staffPerClass,
  }),
)

export function asColleague({ id, name, role, expiresAt, userId, token }: Place, origin: string): Colleague {
  return { id, name, role, expiresAt, link: userId ? null : `${origin}/classes/invited/${token}` }
}

/** A class's co-teachers and helpers. */
export class Staff {
  readonly #database: Database
  readonly #classes: Classes
  readonly #rooms: Rooms

  constructor(database: Database, classes: Classes, rooms: Rooms) {
    this.#database = database
    this.#classes = classes
    this.#rooms = rooms
  }

  of(classId: string): Promise<Place[]> {
    const { query, tables } = this.#database
    const { staff } = tables
    return query
      .select()
      .from(staff)
      .where(and(eq(staff.classId, classId), isCurrent(tables)))
      .orderBy(asc(staff.createdAt))
  }

  async invite(classId: string, invitation: Invitation): Promise<Place | Refusal> {
    const { staff } = this.#database.tables
    const createdAt = Date.now()
    if ((invitation.expiresAt ?? Infinity) <= createdAt)
      return refusal('bad-settings', phrase('That last day has passed already.'))
    const place = { ...invitation, id: randomId(), classId, userId: null, token: randomId(24), createdAt }
    return this.#database.transaction(async (transaction) => {
      if ((await transaction.$count(staff, eq(staff.classId, classId))) >= LIMITS.staffPerClass)
        return TOO_MANY
      await transaction.insert(staff).values(place)
      return place
    }, `class:${classId}`)
  }

  /** Whoever has accepted it can open it again. */
  async invitation(token: string, userId: string): Promise<{ place: Place; taught: StoredClass } | Refusal> {
    const { query, tables } = this.#database
    const [place] = await query
      .select()
      .from(tables.staff)
      .where(and(eq(tables.staff.token, token), isCurrent(tables)))
    const taught =
      place && (place.userId ?? userId) === userId && (await this.#classes.find('id', place.classId))
    return place && taught ? { place, taught } : NO_INVITATION
  }

  async accept(token: string, userId: string): Promise<{ classId: string } | Refusal> {
    const found = await this.invitation(token, userId)
    if (isRefusal(found)) return found
    const { place, taught } = found
    if (taught.teacherId === userId)
      return refusal('not-allowed', phrase('This class is yours already. Send the link to your colleague.'))
    const { query, tables } = this.#database
    await query
      .update(tables.staff)
      .set({ userId })
      .where(and(eq(tables.staff.id, place.id), isNull(tables.staff.userId)))
    // Somebody else may have been quicker.
    return isRefusal(await this.invitation(token, userId)) ? NO_INVITATION : { classId: taught.id }
  }

  /** The lead takes anybody off, and anybody may take off `me`. */
  async remove(taught: Taught, staffId: string, senderId: string): Promise<Done> {
    if (staffId !== 'me' && taught.role !== 'lead')
      return refusal('not-allowed', phrase('Only the teacher whose class it is can do that.'))
    const all = await this.of(taught.id)
    const place = all.find(({ id, userId }) => (staffId === 'me' ? userId === senderId : id === staffId))
    if (!place) return NO_COLLEAGUE
    for (const each of all)
      if (each === place || (each.userId && each.userId === place.userId)) await this.#end(each)
    return { ok: true }
  }

  async handOver(taught: StoredClass, staffId: string): Promise<Done> {
    const place = (await this.of(taught.id)).find(({ id }) => id === staffId)
    if (!place) return NO_COLLEAGUE
    if (!place.userId)
      return refusal('wrong-phase', phrase('{name} has yet to accept the invitation.', { name: place.name }))
    await this.#classes.handOver(taught.id, place.userId)
    return { ok: true }
  }

  /** Routes refuse a place that has run out by themselves. This closes its sockets. */
  async endExpired(): Promise<void> {
    const { query, tables } = this.#database
    for (const place of await query
      .select()
      .from(tables.staff)
      .where(lte(tables.staff.expiresAt, Date.now())))
      await this.#end(place)
  }

  /** The room comes first, so that an ending which is cut short can be made again. */
  async #end({ id, classId, userId }: Place): Promise<void> {
    const { query, tables } = this.#database
    const taught = await this.#classes.find('id', classId)
    const hasAnother = (await this.of(classId)).some((other) => other.id !== id && other.userId === userId)
    if (taught && userId && userId !== taught.teacherId && !hasAnother)
      await showOut({ rooms: this.#rooms }, taught, userId)
    await query.delete(tables.staff).where(eq(tables.staff.id, id))
  }
}
