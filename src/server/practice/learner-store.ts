import { desc, eq, inArray } from 'drizzle-orm'
import type { Presence } from '@/lib/practice/adult-view'
import type { Beads } from '@/lib/practice/commands'
import {
  NEW_LEARNER,
  type Change,
  type EndedBreak,
  type Learner,
  type SessionRecord,
} from '@/lib/practice/learner'
import type { Database, Queries } from '../db/database'

export interface StoredLearner extends Presence {
  playerId: string
  learner: Learner
}

const ALL = Number.MAX_SAFE_INTEGER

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

  async write(
    transaction: Queries,
    playerId: string,
    { learner, endedSessions, endedBreaks }: Change,
  ): Promise<void> {
    const { learners, practiceSessions, practiceBreaks } = this.#database.tables
    await transaction
      .insert(learners)
      .values({ playerId, learner })
      .onConflictDoUpdate({ target: learners.playerId, set: { learner } })
    for (const record of endedSessions) {
      await transaction
        .insert(practiceSessions)
        .values({ id: record.id, playerId, startedAt: record.startedAt, record })
        .onConflictDoUpdate({ target: practiceSessions.id, set: { record } })
    }
    for (const record of endedBreaks)
      await transaction
        .insert(practiceBreaks)
        .values({ id: record.id, playerId, startedAt: record.startedAt, record })
  }

  async markSeen(playerId: string, beads?: Beads): Promise<void> {
    const { learnerPresence } = this.#database.tables
    const seen = { seenAt: Date.now(), beads }
    await this.#database.query
      .insert(learnerPresence)
      .values({ playerId, ...seen })
      .onConflictDoUpdate({ target: learnerPresence.playerId, set: seen })
  }

  /** Newest first. */
  async sessions(
    playerId: string,
    limit = ALL,
    queries: Queries = this.#database.query,
  ): Promise<SessionRecord[]> {
    const { practiceSessions: table } = this.#database.tables
    const ofPlayer = queries.select().from(table).where(eq(table.playerId, playerId))
    return (await ofPlayer.orderBy(desc(table.startedAt)).limit(limit)).map(({ record }) => record)
  }

  /** Newest first. */
  async breaks(playerId: string, limit = ALL): Promise<EndedBreak[]> {
    const { practiceBreaks: table } = this.#database.tables
    const ofPlayer = this.#database.query.select().from(table).where(eq(table.playerId, playerId))
    return (await ofPlayer.orderBy(desc(table.startedAt)).limit(limit)).map(({ record }) => record)
  }

  async forgetHistory(transaction: Queries, playerId: string): Promise<void> {
    const { practiceSessions, practiceBreaks } = this.#database.tables
    for (const table of [practiceSessions, practiceBreaks])
      await transaction.delete(table).where(eq(table.playerId, playerId))
  }
}
