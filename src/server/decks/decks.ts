import { desc, eq } from 'drizzle-orm'
import { flawOf, type DeckSummary } from '@/lib/decks/deck'
import type { Database } from '../db/database'

export class Decks {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** The latest first. */
  async list(userId: string): Promise<DeckSummary[]> {
    const { decks } = this.#database.tables
    const rows = await this.#database.query
      .select()
      .from(decks)
      .where(eq(decks.userId, userId))
      .orderBy(desc(decks.updatedAt))
    return rows.map(({ id, title, items }) => ({
      id,
      title,
      playable: items.filter((item) => !flawOf(item)).length,
    }))
  }
}
