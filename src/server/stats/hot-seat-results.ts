import { RateLimiterMemory } from 'rate-limiter-flexible'
import type { Catalog } from '@/lib/arcade/catalog'
import { replayToEnd, type SavedGame } from '@/lib/arcade/engine/saved-game'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { Database } from '../db/database'
import type { Replays } from '../replays/replays'
import { takeNotes } from '../supplies/notes'
import { creditGame } from './credit'

const TOO_MANY = refusal(
  'too-fast',
  `A device can send ${LIMITS.uploadsPerMinute} games a minute. Try again soon.`,
)

/** Games played on one screen. The browser sends the log, and the result is worked out here. */
export class HotSeatResults {
  readonly #database: Database
  readonly #catalog: Catalog
  readonly #replays: Replays
  readonly #uploads = new RateLimiterMemory({ points: LIMITS.uploadsPerMinute, duration: 60 })

  constructor(database: Database, catalog: Catalog, replays: Replays) {
    this.#replays = replays
    this.#database = database
    this.#catalog = catalog
  }

  async accept(userId: string, saved: SavedGame): Promise<{ credited: string[] } | Refusal> {
    if (!(await this.#uploads.consume(userId).catch(() => null))) return TOO_MANY
    const rules = this.#catalog.find(saved.game)
    if (!rules) return this.#catalog.unknown(saved.game)
    const finished = replayToEnd(rules, saved)
    if (!finished.ok) return finished
    const { tables } = this.#database
    return this.#database.transaction(async (transaction) => {
      await this.#replays.keepUploaded(transaction, finished, saved, userId)
      const credited = await creditGame(tables, transaction, finished, userId)
      await takeNotes(tables, transaction, rules.supplier, finished, credited)
      return { credited }
    })
  }
}
