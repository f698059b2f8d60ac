import { and, asc, desc, eq, gte, isNotNull, sql } from 'drizzle-orm'
import type { Entry } from '@/lib/arcade/engine/entry'
import type { HostStart, Write } from '@/lib/arcade/engine/host'
import type { Logged } from '@/lib/arcade/engine/journal'
import type { GameRules } from '@/lib/arcade/engine/manifest'
import { replay } from '@/lib/arcade/engine/replay'
import { finishedGame, type FinishedGame } from '@/lib/arcade/engine/saved-game'
import { createSession } from '@/lib/arcade/engine/session'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { randomId } from '@/lib/random-id'
import type { Database, Queries, Work } from '../db/database'
import { placeholders, prepared } from '../db/prepared'
import type { Metrics } from '../metrics'
import { LogWriter } from './log-writer'

/** Recovery replays at most this many entries. */
const SNAPSHOT_EVERY = 200

export interface LoadedSession extends HostStart {
  id: string
  /** An unfinished game had to be ended, because today's rules cannot replay it. */
  wasOutdated: boolean
}

export interface ClockReading {
  sessionId: string
  revision: number
  time: number
}

/** Where a game lies in a session's log, both ends included. */
export interface LogSpan {
  sessionId: string
  from: number
  to: number
}

/** Runs in the transaction that stores a game's last entry, so it happens exactly once. */
export type FinishListener = (transaction: Queries, game: FinishedGame, span: LogSpan) => Promise<void>

const saveSnapshot = prepared('save-snapshot', (queries, { sessions }) =>
  queries
    .update(sessions)
    .set(placeholders('snapshot'))
    .where(eq(sessions.id, sql.placeholder('sessionId'))),
)

const saveClock = prepared('save-clock', (queries, { sessions }) =>
  queries
    .update(sessions)
    .set(placeholders('clock', 'clockRevision'))
    .where(eq(sessions.id, sql.placeholder('sessionId'))),
)

export class SessionStore {
  readonly #database: Database
  readonly #writer: LogWriter
  readonly #finishListeners: FinishListener[] = []

  constructor(database: Database, metrics: Metrics) {
    this.#database = database
    this.#writer = new LogWriter(database, metrics)
  }

  get isShared(): boolean {
    return this.#database.isShared
  }

  onFinished(listener: FinishListener): void {
    this.#finishListeners.push(listener)
  }

  /** A room's session of a game, as it was left, or a new one. */
  async load(roomId: string, rules: GameRules): Promise<LoadedSession> {
    const { sessions } = this.#database.tables
    const [row] = await this.#database.query
      .select()
      .from(sessions)
      .where(and(eq(sessions.roomId, roomId), eq(sessions.game, rules.manifest.name)))
    if (!row) return this.#create(roomId, rules)

    const { id, snapshot } = row
    const log = await this.readLog(id, snapshot.revision + 1)
    const replayed = row.version === rules.validator.version ? replay(rules, log, snapshot) : null
    if (replayed?.ok) {
      const { session } = replayed
      const time = row.clockRevision === session.revision ? row.clock : session.time
      return { id, session, time, revisionsByMoveKey: await this.#moveKeys(id), wasOutdated: false }
    }
    const { config } = log.findLast((entry) => 'config' in entry) ?? snapshot
    const wasUnfinished =
      (snapshot.play !== null && !snapshot.play.result) || log.some(({ kind }) => kind === 'start')
    return { ...(await this.#create(roomId, rules, { id, config })), wasOutdated: wasUnfinished }
  }

  async readLog(sessionId: string, from: number): Promise<Entry[]> {
    return (await this.readLogged(sessionId, from)).map(({ entry }) => entry)
  }

  readLogged(sessionId: string, from: number): Promise<Logged[]> {
    const { entries } = this.#database.tables
    return this.#database.query
      .select({ entry: entries.entry, moveKey: entries.moveKey })
      .from(entries)
      .where(and(eq(entries.sessionId, sessionId), gte(entries.revision, from)))
      .orderBy(asc(entries.revision))
  }

  append(sessionId: string, game: string, writes: readonly Write[]): Promise<void> {
    const rows = writes.map(({ entry, session, moveKey }) => ({
      sessionId,
      revision: session.revision,
      moveKey,
      entry: JSON.stringify(entry),
    }))
    return this.#writer.append(
      rows,
      writes.flatMap((write) => this.#besides(sessionId, game, write)),
    )
  }

  saveClocks(readings: readonly ClockReading[]): Promise<void> {
    return this.#database.transaction(async (transaction) => {
      for (const { sessionId, revision, time } of readings) {
        await saveClock(transaction, this.#database.tables).execute({
          sessionId,
          clock: time,
          clockRevision: revision,
        })
      }
    }, 'clocks')
  }

  #besides(sessionId: string, game: string, { entry, session }: Write): Work[] {
    const { play, revision } = session
    // An undo reaches back into the log, so recovery must never have to replay one.
    if (revision % SNAPSHOT_EVERY !== 0 && entry.kind !== 'undo' && !play?.result) return []
    const snapshot: Work = async (transaction) => {
      await saveSnapshot(transaction, this.#database.tables).execute({
        sessionId,
        snapshot: JSON.stringify(session),
      })
    }
    const finished = finishedGame(game, session)
    if (!finished) return [snapshot]
    return [
      snapshot,
      ...this.#finishListeners.map(
        (listener): Work =>
          (transaction) =>
            listener(transaction, finished, { sessionId, from: play?.startedAt ?? 0, to: revision }),
      ),
    ]
  }

  async #moveKeys(sessionId: string): Promise<[string, number][]> {
    const { entries } = this.#database.tables
    const rows = await this.#database.query
      .select({ moveKey: entries.moveKey, revision: entries.revision })
      .from(entries)
      .where(and(eq(entries.sessionId, sessionId), isNotNull(entries.moveKey)))
      .orderBy(desc(entries.revision))
      .limit(LIMITS.rememberedMoveIds)
    return rows.reverse().map(({ moveKey, revision }) => [moveKey ?? '', revision])
  }

  async #create(
    roomId: string,
    rules: GameRules,
    replacing?: { id: string; config: object },
  ): Promise<LoadedSession> {
    const { manifest, validator } = rules
    const { sessions } = this.#database.tables
    const id = randomId()
    const session = createSession(validator, replacing?.config)
    const row = {
      id,
      roomId,
      game: manifest.name,
      version: validator.version,
      snapshot: session,
      clock: 0,
      clockRevision: 0,
    }
    const inserted = await this.#database.transaction(async (transaction) => {
      if (replacing) await transaction.delete(sessions).where(eq(sessions.id, replacing.id))
      return transaction.insert(sessions).values(row).onConflictDoNothing().returning({ id: sessions.id })
    }, `room:${roomId}`)
    // Another server made it first.
    if (inserted.length === 0) return this.load(roomId, rules)
    return { id, session, time: 0, revisionsByMoveKey: [], wasOutdated: false }
  }
}
