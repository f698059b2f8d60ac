import { desc, eq, like, sql } from 'drizzle-orm'
import type { Catalog } from '@/lib/arcade/catalog'
import type { HostedGame } from '@/lib/arcade/client/replay-api'
import { flatten } from '@/lib/arcade/engine/loading'
import type { FinishedGame, SavedGame } from '@/lib/arcade/engine/saved-game'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { Database, Queries } from '../db/database'
import { placeholders, prepared } from '../db/prepared'
import type { Tables } from '../db/tables'
import { memberById } from '../rooms/room'
import { unnamed } from '../sessions/forget-names'
import type { LogSpan } from '../sessions/session-store'

const NO_REPLAY = refusal('not-found', 'There is no such replay, or it is only for whoever hosted the game.')

/** The database joins the entries up itself, so that a finished game costs no reading and parsing. */
const copyFromLog = prepared('copy-replay', (queries, { replays, entries }) =>
  queries
    .insert(replays)
    .values({
      ...placeholders('id', 'game', 'version', 'finishedAt', 'onlyFor', 'playerIds'),
      entries: sql`(select '[' || string_agg(entry, ',' order by revision) || ']' from ${entries}
        where session_id = ${sql.placeholder('sessionId')}
        and revision between ${sql.placeholder('from')} and ${sql.placeholder('to')})`,
    })
    .onConflictDoNothing(),
)

type Row = Omit<Tables['replays']['$inferSelect'], 'entries' | 'onlyFor'>

/** Finished games, by their links. One for crowds holds every pupil's answers and a deck's keys, so it is its host's alone. */
export class Replays {
  readonly #database: Database
  readonly #catalog: Catalog

  constructor(database: Database, catalog: Catalog) {
    this.#database = database
    this.#catalog = catalog
  }

  async keepFromRoom(transaction: Queries, game: FinishedGame, span: LogSpan): Promise<void> {
    const onlyFor = this.#isPrivate(game) ? await this.#ownerOf(transaction, span.sessionId) : null
    if (onlyFor !== undefined)
      await copyFromLog(transaction, this.#database.tables).execute({
        ...this.#rowOf(game),
        ...span,
        onlyFor,
      })
  }

  async keepUploaded(
    transaction: Queries,
    game: FinishedGame,
    { entries }: SavedGame,
    userId: string,
  ): Promise<void> {
    await transaction
      .insert(this.#database.tables.replays)
      .values({ ...this.#rowOf(game), onlyFor: this.#isPrivate(game) ? userId : null, entries })
      .onConflictDoNothing()
  }

  async find(id: string, userId: string): Promise<SavedGame | Refusal> {
    const { replays } = this.#database.tables
    const [row] = await this.#database.query.select().from(replays).where(eq(replays.id, id))
    if (!row || (row.onlyFor ?? userId) !== userId) return NO_REPLAY
    return { game: row.game, version: row.version, entries: flatten(row.entries) }
  }

  /** The latest of those that only this user may open. */
  async hostedBy(userId: string): Promise<HostedGame[]> {
    const { id, game, finishedAt, onlyFor, playerIds } = this.#database.tables.replays
    const rows = await this.#database.query
      .select({ id, game, finishedAt, playerIds })
      .from(this.#database.tables.replays)
      .where(eq(onlyFor, userId))
      .orderBy(desc(finishedAt))
      .limit(LIMITS.shownHostedGames)
    return rows.map(({ playerIds: ids, ...row }) => ({ ...row, playerCount: ids.split(' ').length - 1 }))
  }

  async forgetNames(playerIds: readonly string[]): Promise<void> {
    const { replays } = this.#database.tables
    for (const playerId of playerIds) {
      await this.#database.transaction(async (transaction) => {
        for (const row of await transaction
          .select()
          .from(replays)
          .where(like(replays.playerIds, `%${playerId} %`))) {
          const entries = row.entries.map((entry) => unnamed(entry, [playerId]))
          await transaction.update(replays).set({ entries }).where(eq(replays.id, row.id))
        }
      }, 'replay-names')
    }
  }

  #isPrivate({ game }: FinishedGame): boolean {
    return this.#catalog.find(game)?.validator.isForCrowds ?? false
  }

  #rowOf({ game, seats, result }: FinishedGame): Row {
    return {
      id: result.id,
      game,
      version: this.#catalog.find(game)?.validator.version ?? 0,
      finishedAt: Date.now(),
      playerIds: seats.map(({ playerId }) => `${playerId} `).join(''),
    }
  }

  async #ownerOf(transaction: Queries, sessionId: string): Promise<string | undefined> {
    const { rooms, sessions, users } = this.#database.tables
    const [row] = await transaction
      .select({ room: rooms.room })
      .from(sessions)
      .innerJoin(rooms, eq(rooms.id, sessions.roomId))
      .where(eq(sessions.id, sessionId))
    const userId = (row && memberById(row.room, row.room.ownerId)?.userId) ?? ''
    // A room can outlast its owner, and the game's last move must not fail for that.
    return (await transaction.select({ id: users.id }).from(users).where(eq(users.id, userId)))[0]?.id
  }
}
