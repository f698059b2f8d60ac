import { randomInt } from 'node:crypto'
import { eq } from 'drizzle-orm'
import type { Database } from '../db/database'
import { hashPassword } from '../password'

const DIGITS = 6

/** What the server knows of the PINs that guests are put away behind. */
export class DevicePins {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** A PIN that the guest has just chosen ends any that the owner gave. */
  noteLocked(userId: string): Promise<void> {
    return this.#set(userId, { lockedAt: Date.now(), resetHash: null })
  }

  async noteOpened(userId: string): Promise<void> {
    const { query, tables } = this.#database
    await query.delete(tables.devicePins).where(eq(tables.devicePins.userId, userId))
  }

  /** Returns a PIN that takes the place of the one in the guest's cookie. */
  async reset(userId: string): Promise<string> {
    const pin = String(randomInt(10 ** DIGITS)).padStart(DIGITS, '0')
    await this.#set(userId, { resetHash: await hashPassword(pin) })
    return pin
  }

  async resetHashOf(userId: string): Promise<string | undefined> {
    const { query, tables } = this.#database
    const [row] = await query.select().from(tables.devicePins).where(eq(tables.devicePins.userId, userId))
    return row?.resetHash ?? undefined
  }

  async #set(userId: string, set: { lockedAt?: number; resetHash: string | null }): Promise<void> {
    const { query, tables } = this.#database
    await query
      .insert(tables.devicePins)
      .values({ userId, ...set })
      .onConflictDoUpdate({ target: tables.devicePins.userId, set })
  }
}
