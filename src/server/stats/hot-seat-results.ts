import { RateLimiterMemory } from 'rate-limiter-flexible'
import type { Catalog } from '@/lib/arcade/catalog'
import { replayingToEnd, unreadGameSchema } from '@/lib/arcade/engine/saved-game'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { inSlices } from '@/lib/slices'
import type { Database } from '../db/database'
import type { UserCall } from '../http/route'
import type { Replays } from '../replays/replays'
import { takeNotes } from '../supplies/notes'
import { TurnsByKey } from '../turns'
import { creditGame } from './credit'

const TOO_MANY = refusal(
  'too-fast',
  `A device can send ${LIMITS.uploadsPerMinute} games a minute. Try again soon.`,
)

interface Accepted {
  credited: string[]
  /** The user's share of replays is used up. The game counts all the same. */
  hasReplay?: false
}

/** Games played on one screen. The browser sends the log, and the result is worked out here. */
export class HotSeatResults {
  readonly #database: Database
  readonly #catalog: Catalog
  readonly #replays: Replays
  readonly #uploads = new RateLimiterMemory({ points: LIMITS.uploadsPerMinute, duration: 60 })
  readonly #turns = new TurnsByKey()

  constructor(database: Database, catalog: Catalog, replays: Replays) {
    this.#replays = replays
    this.#database = database
    this.#catalog = catalog
  }

  /** A user's games are read one at a time, so that those which wait take no memory. */
  async accept(call: UserCall<object>): Promise<Accepted | Refusal> {
    if (!(await this.#uploads.consume(call.userId).catch(() => null))) return TOO_MANY
    return this.#turns.take(call.userId, () => this.#accept(call))
  }

  async #accept({ userId, body }: UserCall<object>): Promise<Accepted | Refusal> {
    const saved = await body(unreadGameSchema, LIMITS.savedGameBytes)
    const rules = this.#catalog.find(saved.game)
    if (!rules) return this.#catalog.unknown(saved.game)
    const finished = await inSlices(replayingToEnd(rules, saved))
    if (!finished.ok) return finished
    const { tables } = this.#database
    return this.#database.transaction(async (transaction) => {
      const hasReplay = await this.#replays.keepUploaded(transaction, finished, userId)
      const credited = await creditGame(tables, transaction, finished, userId)
      await takeNotes(tables, transaction, rules.supplier, finished, credited)
      return { credited: credited.map(({ playerId }) => playerId), ...(!hasReplay && { hasReplay }) }
    })
  }
}
