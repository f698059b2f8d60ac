import { desc, eq, inArray } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Presence } from '@/lib/practice/adult-view'
import type { Beads } from '@/lib/practice/commands'
import { afterSession, newRecount } from '@/lib/practice/corrections'
import {
  NEW_LEARNER,
  type Change,
  type EndedBreak,
  type Learner,
  type SessionRecord,
} from '@/lib/practice/learner'
import { bytesOf } from '../db/bytes'
import type { Database, Queries } from '../db/database'
import type { Tables } from '../db/tables'
import { inPieces, mapInPieces } from '../pieces'

export interface StoredLearner extends Presence {
  playerId: string
  learner: Learner
}

type PastTable = Tables['practiceSessions' | 'practiceBreaks']

const ALL = Number.MAX_SAFE_INTEGER
/** The longest session is about 80 kB. */
const SESSIONS_AT_ONCE = 2
const UNPARSED_AT_ONCE = 10
const BREAKS_AT_ONCE = 100

export class LearnerStore {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** In one query, and in the order asked for. A player who does not exist is left out. */
  async read(
    playerIds: readonly string[],
    queries: Queries = this.#database.query,
  ): Promise<StoredLearner[]> {
    const { players, learners, learnerPresence: presence } = this.#database.tables
    const rows = await queries
      .select({
        playerId: players.id,
        learner: learners.learner,
        seenAt: presence.seenAt,
        beads: presence.beads,
      })
      .from(players)
      .leftJoin(learners, eq(learners.playerId, players.id))
      .leftJoin(presence, eq(presence.playerId, players.id))
      .where(inArray(players.id, [...playerIds]))
    const byId = new Map(rows.map((row) => [row.playerId, { ...row, learner: row.learner ?? NEW_LEARNER }]))
    return playerIds.flatMap((id) => byId.get(id) ?? [])
  }

  /** Returns the learner as it is stored. */
  async write(transaction: Queries, playerId: string, change: Change): Promise<Learner> {
    const { learners, practiceSessions, practiceBreaks } = this.#database.tables
    let { learner } = change
    for (const record of change.endedSessions) {
      await transaction
        .insert(practiceSessions)
        .values({ id: record.id, playerId, startedAt: record.startedAt, record })
        .onConflictDoUpdate({ target: practiceSessions.id, set: { record } })
      learner = { ...learner, pastRevision: learner.revision }
      for (const dropped of await this.#dropOldest(transaction, practiceSessions, playerId))
        learner.oldMastery = afterSession(newRecount(learner), dropped).mastery
    }
    for (const record of change.endedBreaks) {
      await transaction
        .insert(practiceBreaks)
        .values({ id: record.id, playerId, startedAt: record.startedAt, record })
      await this.#dropOldest(transaction, practiceBreaks, playerId)
    }
    await transaction
      .insert(learners)
      .values({ playerId, learner })
      .onConflictDoUpdate({ target: learners.playerId, set: { learner } })
    return learner
  }

  async markSeen(playerId: string, seenAt: number, beads?: Beads): Promise<void> {
    const { learnerPresence } = this.#database.tables
    await this.#database.query
      .insert(learnerPresence)
      .values({ playerId, seenAt, beads })
      .onConflictDoUpdate({ target: learnerPresence.playerId, set: { seenAt, beads } })
  }

  /** Newest first. */
  sessions(playerId: string, limit: number): Promise<SessionRecord[]> {
    return this.#latest(this.#database.tables.practiceSessions, playerId, limit, SESSIONS_AT_ONCE)
  }

  /** Newest first. */
  breaks(playerId: string, limit = ALL): Promise<EndedBreak[]> {
    return this.#latest(this.#database.tables.practiceBreaks, playerId, limit, BREAKS_AT_ONCE)
  }

  /** Oldest first, with only a few in memory at a time. */
  async *allSessions(playerId: string): AsyncGenerator<SessionRecord> {
    const table = this.#database.tables.practiceSessions
    for await (const ids of inPieces((await this.#ids(table, playerId)).reverse(), SESSIONS_AT_ONCE))
      yield* await this.#records(table, ids)
  }

  /** Newest first, each as the bytes of its JSON. */
  async *sessionsAsJson(playerId: string): AsyncGenerator<Buffer> {
    const { query, tables } = this.#database
    const table = tables.practiceSessions
    for await (const ids of inPieces(await this.#ids(table, playerId), UNPARSED_AT_ONCE)) {
      const rows = query
        .select({ json: bytesOf(table.record) })
        .from(table)
        .where(inArray(table.id, ids))
      for (const { json } of await rows.orderBy(desc(table.startedAt))) yield json
    }
  }

  /** Outside a transaction, so that a long history does not hold everybody up. */
  async forgetHistory(playerId: string): Promise<void> {
    const { query, tables } = this.#database
    for (const [table, size] of [
      [tables.practiceSessions, UNPARSED_AT_ONCE],
      [tables.practiceBreaks, BREAKS_AT_ONCE],
    ] as const) {
      for await (const ids of inPieces(await this.#ids(table, playerId), size))
        await query.delete(table).where(inArray(table.id, ids))
    }
  }

  /** Newest first. */
  async #ids(
    table: PastTable,
    playerId: string,
    limit = ALL,
    queries = this.#database.query,
  ): Promise<string[]> {
    const ofPlayer = queries.select({ id: table.id }).from(table).where(eq(table.playerId, playerId))
    return (await ofPlayer.orderBy(desc(table.startedAt)).limit(limit)).map(({ id }) => id)
  }

  /** In the order asked for. */
  async #records<Table extends PastTable>(
    table: Table,
    ids: string[],
    queries = this.#database.query,
  ): Promise<Table['$inferSelect']['record'][]> {
    const source: PastTable = table
    const rows = await queries.select().from(source).where(inArray(table.id, ids))
    return rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id)).map(({ record }) => record)
  }

  async #latest<Table extends PastTable>(
    table: Table,
    playerId: string,
    limit: number,
    atOnce: number,
  ): Promise<Table['$inferSelect']['record'][]> {
    return mapInPieces(await this.#ids(table, playerId, limit), atOnce, (ids) => this.#records(table, ids))
  }

  /** One goes for each that comes, once there are too many. */
  async #dropOldest<Table extends PastTable>(
    transaction: Queries,
    table: Table,
    playerId: string,
  ): Promise<Table['$inferSelect']['record'][]> {
    const oldest = (await this.#ids(table, playerId, ALL, transaction)).slice(LIMITS.keptSessions).slice(-1)
    if (oldest.length === 0) return []
    const records = await this.#records(table, oldest, transaction)
    await transaction.delete(table).where(inArray(table.id, oldest))
    return records
  }
}
