import { and, eq, sql } from 'drizzle-orm'
import type { Catalog } from '@/lib/arcade/game/catalog'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { About } from '@/lib/packages/desk'
import { popularityOf, type Standing } from '@/lib/packages/popularity'
import type { Database } from '../db/database'
import { figuresByVersion } from './figures'
import type { InstalledGames } from './installed-games'
import type { Tally } from './tally'

const NOT_FINISHED = refusal('not-allowed', phrase('Finish a game first, and then you can give it stars.'))

/** How built-in and installed games stand with their players. */
export class Catalogue {
  readonly #database: Database
  readonly #catalog: Catalog
  readonly #installed: InstalledGames
  readonly #tally: Tally

  constructor(database: Database, catalog: Catalog, installed: InstalledGames, tally: Tally) {
    this.#database = database
    this.#catalog = catalog
    this.#installed = installed
    this.#tally = tally
  }

  async standings(): Promise<Standing[]> {
    const { query, tables } = this.#database
    await Promise.all([this.#catalog.catchUp(), this.#tally.store().catch(() => {})])
    const figuresOf = await figuresByVersion(this.#database)
    const builtIn = await query.select().from(tables.gameCounts).where(eq(tables.gameCounts.contentHash, ''))
    const now = Date.now()
    return this.#catalog.manifests.map(({ name }) => {
      const addedAt =
        this.#installed.served(name)?.statusAt ?? builtIn.find(({ game }) => game === name)?.since ?? 0
      const figures = figuresOf(name)
      return { name, addedAt, ...figures, popularity: popularityOf(figures, now - addedAt) }
    })
  }

  async about(name: string, userId = ''): Promise<About | Refusal> {
    const standing = (await this.standings()).find((each) => each.name === name)
    const manifest = this.#catalog.find(name)?.manifest
    if (!standing || !manifest) return this.#catalog.unknown(name)
    const {
      query,
      tables: { gameStars },
    } = this.#database
    const [own] = await query
      .select()
      .from(gameStars)
      .where(and(eq(gameStars.userId, userId), eq(gameStars.game, name)))
    return {
      ...standing,
      manifest,
      myStars: own?.stars ?? null,
      mayRate: await this.#hasFinished(userId, name),
    }
  }

  /** A user's new stars replace their old ones. */
  async rate(userId: string, game: string, stars: number): Promise<About | Refusal> {
    const manifest = this.#catalog.find(game)?.manifest
    if (!manifest) return this.#catalog.unknown(game)
    if (!(await this.#hasFinished(userId, game))) return NOT_FINISHED
    const {
      query,
      tables: { gameStars },
    } = this.#database
    const set = { stars, contentHash: manifest.installed?.contentHash ?? '' }
    await query
      .insert(gameStars)
      .values({ userId, game, ...set })
      .onConflictDoUpdate({ target: [gameStars.userId, gameStars.game], set })
    return this.about(game, userId)
  }

  async #hasFinished(userId: string, game: string): Promise<boolean> {
    const {
      query,
      tables: { totals, players },
    } = this.#database
    const rows = await query
      .select({ one: sql`1` })
      .from(totals)
      .innerJoin(players, eq(players.id, totals.playerId))
      .where(and(eq(players.userId, userId), eq(totals.game, game)))
      .limit(1)
    return rows.length > 0
  }
}
