import { eq, sum } from 'drizzle-orm'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import { SWITCHED_OFF, type Catalog } from '@/lib/arcade/game/catalog'
import { replayingToEnd, type UnreadGame } from '@/lib/arcade/saved-games/saved-game'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { inSlices } from '@/lib/slices'
import type { Database } from '../db/database'
import type { Replays } from '../replays/replays'
import { HOT_SEAT } from '@/lib/arcade/room/policy'
import { SerialByKey } from '../serial'
import type { Results } from './results'

const TOO_MANY = refusal(
  'too-fast',
  phrase('A device can send {uploadsPerMinute} games a minute. Try again soon.', {
    uploadsPerMinute: LIMITS.uploadsPerMinute,
  }),
)

const RECORDS_FULL = refusal(
  'limit-reached',
  phrase(
    "One device's players can have {resultsPerUser} games on their records. Delete a player to make space.",
    { resultsPerUser: LIMITS.resultsPerUser },
  ),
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
  readonly #results: Results
  readonly #uploads = new RateLimiterMemory({ points: LIMITS.uploadsPerMinute, duration: 60 })
  readonly #serial = new SerialByKey()

  constructor(database: Database, catalog: Catalog, replays: Replays, results: Results) {
    this.#results = results
    this.#replays = replays
    this.#database = database
    this.#catalog = catalog
  }

  /** A user's games are read one at a time, so that those which wait take no memory. */
  async accept(userId: string, read: () => Promise<UnreadGame>): Promise<Accepted | Refusal> {
    if (!(await this.#uploads.consume(userId).catch(() => null))) return TOO_MANY
    return this.#serial.take(userId, async () => this.#accept(userId, await read()))
  }

  async #countGames(userId: string): Promise<number> {
    const { totals, players } = this.#database.tables
    const [row] = await this.#database.query
      .select({ games: sum(totals.played) })
      .from(totals)
      .innerJoin(players, eq(players.id, totals.playerId))
      .where(eq(players.userId, userId))
    return Number(row?.games)
  }

  async #accept(userId: string, saved: UnreadGame): Promise<Accepted | Refusal> {
    if ((await this.#countGames(userId)) >= LIMITS.resultsPerUser) return RECORDS_FULL
    const rules = this.#catalog.find(saved.game)
    if (!rules) return this.#catalog.unknown(saved.game)
    if (rules.manifest.installed && !rules.manifest.available) return SWITCHED_OFF
    const finished = await inSlices(replayingToEnd(rules, saved))
    if (!finished.ok) return finished
    return this.#database.transaction(async (transaction) => {
      const hasReplay = await this.#replays.keepUploaded(transaction, finished, userId)
      // Answers take about as much space as their replay, and share its limit.
      const playedIn = hasReplay ? HOT_SEAT : { ...HOT_SEAT, countsFor: ['records' as const] }
      const credited = await this.#results.store(transaction, finished, playedIn, userId)
      return { credited: credited.map(({ playerId }) => playerId), ...(!hasReplay && { hasReplay }) }
    })
  }
}
