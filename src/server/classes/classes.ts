import { and, eq, inArray, ne } from 'drizzle-orm'
import type { Database, Queries } from '../db/database'

/** Teachers' classes. */
export class Classes {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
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
}
