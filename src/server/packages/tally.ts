import { sql } from 'drizzle-orm'
import type { Database } from '../db/database'
import { Serial } from '../serial'

interface Counted {
  game: string
  contentHash?: string
}

/** Counts starts and finishes in memory, so that no move waits for them. A crash loses the last few seconds' counts. */
export class Tally {
  readonly #database: Database
  readonly #unstored = new Map<string, Required<Counted> & { starts: number; finishes: number }>()
  readonly #serial = new Serial()

  /** Each built-in game gets a row, which says since when the arcade has had it. */
  constructor(database: Database, builtIn: string[]) {
    this.#database = database
    for (const game of builtIn) this.count({ game }, 'starts', 0)
  }

  count({ game, contentHash = '' }: Counted, what: 'starts' | 'finishes', by = 1): void {
    const key = `${game} ${contentHash}`
    const row = this.#unstored.get(key) ?? { game, contentHash, starts: 0, finishes: 0 }
    row[what] += by
    this.#unstored.set(key, row)
  }

  store(): Promise<void> {
    const {
      query,
      tables: { gameCounts: counts },
    } = this.#database
    return this.#serial.take(async () => {
      // In one order on every server, so that two cannot deadlock.
      const rows = [...this.#unstored]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([, row]) => ({ ...row, since: Date.now() }))
      if (rows.length === 0) return
      this.#unstored.clear()
      const set = {
        starts: sql`${counts.starts} + excluded.starts`,
        finishes: sql`${counts.finishes} + excluded.finishes`,
      }
      await query
        .insert(counts)
        .values(rows)
        .onConflictDoUpdate({ target: [counts.game, counts.contentHash], set })
    })
  }
}
