import { and, count, eq, inArray, isNotNull, notExists } from 'drizzle-orm'
import type { Logger } from 'pino'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { moveClubs } from '../clubs/moving'
import type { Database, Queries } from '../db/database'
import type { Rooms } from '../rooms/rooms'
import { nextSignOut, type User } from '../players/identity'
import { moveStanding } from '../owner/standing'

/**
 * Gives what a guest has to the account that they sign in to. Classes and players, with their records, move in one
 * transaction. Rooms move one by one, so the guest's row stays, marked, until the last has: a restart goes on from it.
 */
export class Merges {
  readonly #database: Database
  readonly #rooms: Rooms
  readonly #log: Logger

  constructor(database: Database, rooms: Rooms, log: Logger) {
    this.#database = database
    this.#rooms = rooms
    this.#log = log
  }

  async merge(guest: User, accountId: string): Promise<Refusal | undefined> {
    const refused = await this.#database.transaction((transaction) =>
      this.#begin(transaction, guest, accountId),
    )
    if (!refused) await this.finishAll()
    return refused
  }

  async finishAll(): Promise<void> {
    const { users } = this.#database.tables
    for (const { id, mergingInto } of await this.#database.query
      .select()
      .from(users)
      .where(isNotNull(users.mergingInto))) {
      try {
        if (mergingInto) await this.#finish(id, mergingInto)
      } catch (err) {
        this.#log.error({ err }, "A guest's rooms could not be moved to their account yet")
      }
    }
  }

  async #begin(transaction: Queries, guest: User, accountId: string): Promise<Refusal | undefined> {
    const { users, players } = this.#database.tables
    const rosters = await transaction
      .select({ size: count() })
      .from(players)
      .where(inArray(players.userId, [guest.id, accountId]))
      .groupBy(players.userId)
    const extra = rosters.reduce((all, { size }) => all + size, 0) - LIMITS.playersPerUser
    if (rosters.length > 1 && extra > 0) {
      return refusal(
        'limit-reached',
        phrase(
          "An account can have {playersPerUser} players, and with this device's it would have {extra} too many. Remove {extra} first.",
          { playersPerUser: LIMITS.playersPerUser, extra },
        ),
      )
    }
    // Nothing matches if another tab has signed this guest up or in meanwhile.
    const marked = await transaction
      .update(users)
      .set({ mergingInto: accountId, signedOutAt: nextSignOut(guest) })
      .where(and(eq(users.id, guest.id), eq(users.signedOutAt, guest.signedOutAt)))
      .returning({ id: users.id })
    if (marked.length > 0) await this.#moveBelongings(transaction, guest.id, accountId)
  }

  async #finish(guestId: string, accountId: string): Promise<void> {
    const { users, roomUsers } = this.#database.tables
    await this.#rooms.moveUser(guestId, accountId)
    await this.#database.transaction(async (transaction) => {
      // Deleting a user deletes what is still theirs, and a request in flight may have added a player or a room.
      await this.#moveBelongings(transaction, guestId, accountId)
      const roomsLeft = transaction.select().from(roomUsers).where(eq(roomUsers.userId, guestId))
      await transaction.delete(users).where(and(eq(users.id, guestId), notExists(roomsLeft)))
    })
  }

  async #moveBelongings(transaction: Queries, guestId: string, accountId: string): Promise<void> {
    const { players, classes, decks, replays, uploads, worksheetLinks } = this.#database.tables
    await transaction.update(classes).set({ teacherId: accountId }).where(eq(classes.teacherId, guestId))
    const { staff, assignments } = this.#database.tables
    await transaction.update(staff).set({ userId: accountId }).where(eq(staff.userId, guestId))
    await transaction
      .update(assignments)
      .set({ parentId: accountId })
      .where(eq(assignments.parentId, guestId))
    await transaction.update(assignments).set({ lentBy: accountId }).where(eq(assignments.lentBy, guestId))
    await transaction.update(decks).set({ userId: accountId }).where(eq(decks.userId, guestId))
    await transaction
      .update(worksheetLinks)
      .set({ userId: accountId })
      .where(eq(worksheetLinks.userId, guestId))
    await transaction.update(replays).set({ onlyFor: accountId }).where(eq(replays.onlyFor, guestId))
    await transaction.update(uploads).set({ userId: accountId }).where(eq(uploads.userId, guestId))
    await moveClubs(this.#database.tables, transaction, guestId, accountId)
    await transaction.update(players).set({ userId: accountId }).where(eq(players.userId, guestId))
    await moveStanding(this.#database.tables, transaction, guestId, accountId)
  }
}
