import { and, asc, between, desc, eq, gt, inArray, sql, sum } from 'drizzle-orm'
import type { Catalog } from '@/lib/arcade/game/catalog'
import type { HostedGame } from '@/lib/arcade/client/replay-api'
import type { Entry } from '@/lib/arcade/engine/entry'
import { flatten } from '@/lib/arcade/saved-games/flatten'
import type { FinishedGame, SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { stopgapsIn } from '@/lib/arcade/game/seat'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { giveWay } from '@/lib/slices'
import { bytesOf, sizeOf, textFor } from '../db/bytes'
import type { Database, Queries } from '../db/database'
import { placeholders, prepared } from '../db/prepared'
import type { Tables } from '../db/tables'
import { readStoredJson, writeJsonList } from '../json-bytes'
import { ownerUserOf } from '@/lib/arcade/room/document'
import { unnamed } from '../sessions/forget-names'
import type { LogSpan } from '../sessions/session-store'

const ROWS_AT_ONCE = 500

export const NO_REPLAY: Refusal = refusal(
  'not-found',
  phrase('There is no such replay, or it is only for whoever hosted the game, or for their club.'),
)

/** The database joins the entries up itself, so that a finished game costs no reading and parsing. */
const copyFromLog = prepared('copy-replay', (queries, { replays, entries }) =>
  queries
    .insert(replays)
    .values({
      ...placeholders('id', 'game', 'version', 'title', 'finishedAt', 'onlyFor', 'playerIds'),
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
    if (await this.#isTooLong(transaction, span)) return
    const onlyFor = this.#isPrivate(game) ? await this.#ownerOf(transaction, span.sessionId) : null
    if (onlyFor !== undefined)
      await copyFromLog(transaction, this.#database.tables).execute({
        ...this.#rowOf(game),
        ...span,
        onlyFor,
      })
  }

  /** False if the user has no room left for it. It names nobody who has been deleted since the game began. */
  async keepUploaded(transaction: Queries, game: FinishedGame & SavedGame, userId: string): Promise<boolean> {
    const { replays, uploads, players } = this.#database.tables
    const people = game.seats.flatMap(({ playerId, bot }) => (bot ? [] : playerId))
    const known = await transaction
      .select({ id: players.id })
      .from(players)
      .where(inArray(players.id, people))
    const gone = new Set(people.filter((playerId) => !known.some(({ id }) => id === playerId)))
    const json = JSON.stringify(game.entries.map((entry) => unnamed(entry, gone)))
    const [used] = await transaction
      .select({ bytes: sum(uploads.bytes) })
      .from(uploads)
      .where(eq(uploads.userId, userId))
    if (Number(used?.bytes) + json.length > LIMITS.uploadedBytesPerUser) return false
    const [kept] = await transaction
      .insert(replays)
      .values({ ...this.#rowOf(game), onlyFor: this.#isPrivate(game) ? userId : null, entries: sql`${json}` })
      .onConflictDoNothing()
      .returning({ replayId: replays.id })
    if (kept) await transaction.insert(uploads).values({ ...kept, userId, bytes: json.length })
    return true
  }

  /** A `SavedGame` for `jsonResponse`. Its entries are read once `makeRoom` has let them. */
  async find(
    id: string,
    userId: string,
    makeRoom: (bytes: number) => Promise<void>,
  ): Promise<object | Refusal> {
    const { replays } = this.#database.tables
    const { game, version, onlyFor } = replays
    const [row] = await this.#database.query
      .select({ game, version, onlyFor, bytes: sizeOf(replays.entries) })
      .from(replays)
      .where(eq(replays.id, id))
    if (!row || (row.onlyFor ?? userId) !== userId) return NO_REPLAY
    await makeRoom(row.bytes)
    const json = await this.#entriesOf(id)
    if (!json) return NO_REPLAY
    const entries = json.includes('"earlier":')
      ? await writeJsonList(flatten(await readStoredJson(json)))
      : json
    return { game: row.game, version: row.version, entries }
  }

  /** The latest of those that only this user may open. */
  async hostedBy(userId: string): Promise<HostedGame[]> {
    const { id, game, title, finishedAt, onlyFor, playerIds } = this.#database.tables.replays
    const rows = await this.#database.query
      .select({ id, game, title, finishedAt, playerIds })
      .from(this.#database.tables.replays)
      .where(eq(onlyFor, userId))
      .orderBy(desc(finishedAt))
      .limit(LIMITS.shownHostedGames)
    return rows.map(({ playerIds: ids, ...row }) => ({ ...row, playerCount: ids.split(' ').length - 1 }))
  }

  /** Each replay is rewritten once, however many of them played in it, and other work goes on in between. */
  async forgetNames(playerIds: ReadonlySet<string>): Promise<void> {
    const { replays } = this.#database.tables
    for (let after = '', more = playerIds.size > 0; more;) {
      const rows = await this.#database.query
        .select({ id: replays.id, named: replays.playerIds })
        .from(replays)
        .where(gt(replays.id, after))
        .orderBy(asc(replays.id))
        .limit(ROWS_AT_ONCE)
      for (const { id, named } of rows) {
        const seats = named.split(' ').map((seat) => seat.split(','))
        const theirs = seats.filter((ids) => ids.some((playerId) => playerIds.has(playerId))).flat()
        if (theirs.length > 0) await this.#unname(id, new Set(theirs))
        after = id
      }
      more = rows.length === ROWS_AT_ONCE
      await giveWay()
    }
  }

  /** Those that a user sent or alone may open. Deleting the user would take them all in one long statement. */
  async deleteAllOf(userId: string): Promise<void> {
    const { query, tables } = this.#database
    const { replays, uploads } = tables
    const hosted = await query.select({ id: replays.id }).from(replays).where(eq(replays.onlyFor, userId))
    const sent = await query.select({ id: uploads.replayId }).from(uploads).where(eq(uploads.userId, userId))
    for (const { id } of [...hosted, ...sent]) {
      await query.delete(replays).where(eq(replays.id, id))
      await giveWay()
    }
  }

  async #entriesOf(id: string): Promise<Buffer | undefined> {
    const { replays } = this.#database.tables
    await giveWay()
    const [row] = await this.#database.query
      .select({ json: bytesOf(replays.entries) })
      .from(replays)
      .where(eq(replays.id, id))
    return row?.json
  }

  /** Outside a transaction, which would hold up every move. If another deletion was quicker, it starts again. */
  async #unname(id: string, playerIds: ReadonlySet<string>): Promise<void> {
    const { replays } = this.#database.tables
    const before = await this.#entriesOf(id)
    if (!before) return
    const after = await writeJsonList(
      (await readStoredJson<Entry[]>(before)).map((entry) => unnamed(entry, playerIds)),
    )
    const changed = await this.#database.query
      .update(replays)
      .set({ entries: textFor(replays.entries, after) })
      .where(and(eq(replays.id, id), eq(bytesOf(replays.entries), before)))
      .returning({ id: replays.id })
    if (changed.length === 0) await this.#unname(id, playerIds)
  }

  async #isTooLong(transaction: Queries, { sessionId, from, to }: LogSpan): Promise<boolean> {
    if (to - from > LIMITS.gameLogEntries) return true
    // Most games are too short to need measuring.
    if (LIMITS.savedGameBytes + (to - from) * LIMITS.moveBytes < LIMITS.gameLogBytes) return false
    const { entries } = this.#database.tables
    const [log] = await transaction
      .select({ bytes: sum(sizeOf(entries.entry)) })
      .from(entries)
      .where(and(eq(entries.sessionId, sessionId), between(entries.revision, from, to)))
    return Number(log?.bytes) > LIMITS.gameLogBytes
  }

  #isPrivate({ game }: FinishedGame): boolean {
    return this.#catalog.find(game)?.validator.isForCrowds ?? false
  }

  #rowOf({ game, version, seats, state, result }: FinishedGame): Row {
    const stopgaps = stopgapsIn(seats)
    return {
      id: result.id,
      game,
      version,
      title:
        this.#catalog
          .find(game)
          ?.validator.titleOf?.(state)
          .replaceAll('\0', '')
          .slice(0, LIMITS.deckTitleLength) ?? null,
      finishedAt: Date.now(),
      playerIds: seats
        .filter(({ playerId }) => !stopgaps.includes(playerId))
        .map(({ playerId, continuedAs }) => (continuedAs ? `${playerId},${continuedAs} ` : `${playerId} `))
        .join(''),
    }
  }

  async #ownerOf(transaction: Queries, sessionId: string): Promise<string | undefined> {
    const { rooms, sessions, users } = this.#database.tables
    const [row] = await transaction
      .select({ room: rooms.room })
      .from(sessions)
      .innerJoin(rooms, eq(rooms.id, sessions.roomId))
      .where(eq(sessions.id, sessionId))
    const userId = (row && ownerUserOf(row.room)) ?? ''
    // A room can outlast its owner, and the game's last move must not fail for that.
    return (await transaction.select({ id: users.id }).from(users).where(eq(users.id, userId)))[0]?.id
  }
}
