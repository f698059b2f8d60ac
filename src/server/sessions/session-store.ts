import { and, asc, desc, between, eq, isNotNull, sql } from 'drizzle-orm'
import type { Logger } from 'pino'
import type { Entry } from '@/lib/arcade/engine/entry'
import type { RunnerStart, Write } from '@/lib/arcade/runner/runner'
import type { Logged } from '@/lib/arcade/runner/journal'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { replaying } from '@/lib/arcade/saved-games/replay'
import {
  finishedGame,
  playedGame,
  type FinishedGame,
  type PlayedGame,
} from '@/lib/arcade/saved-games/saved-game'
import { createSession, type Session } from '@/lib/arcade/engine/session'
import { UndoPoints } from '@/lib/arcade/engine/undo-points'
import { checkVersion, versionOf } from '@/lib/arcade/game/versions'
import { publicFaceOf } from '@/lib/arcade/engine/view'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { parsingJson } from '@/lib/json-slices'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { giveWay, inSlices, type Job } from '@/lib/slices'
import { Allowance } from '../allowance'
import type { Database, Queries, Work } from '../db/database'
import { placeholders, prepared } from '../db/prepared'
import type { Metrics } from '../metrics'
import type { PlayedIn } from '@/lib/arcade/room/policy'
import { LogWriter } from './log-writer'

/** Recovery replays at most this many entries. A crowd's state is larger, and so is written more rarely. */
const SNAPSHOT_EVERY = 200
const SEATS_TO_A_SNAPSHOT = 40
const ENTRIES_AT_ONCE = 250
const DAY_SECONDS = 24 * 60 * 60

const TOO_LONG = refusal('too-large', phrase('This game has grown too long to go back through.'))
const LOGS_FULL = refusal(
  'limit-reached',
  phrase("One host's rooms can store {logBytesPerDay} MB of games a day. Play on tomorrow.", {
    logBytesPerDay: LIMITS.logBytesPerDay / 1e6,
  }),
)

export interface LoadedSession extends RunnerStart {
  id: string
  /** Why the game that was going on had to be set aside. */
  setAside?: 'outdated' | 'unreadable'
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

/** Each runs in the transaction that stores the entry that it is about, so it happens exactly once. */
export interface GameListener {
  onStarted(game: Pick<PlayedGame, 'game' | 'contentHash'>): void
  onFinished(transaction: Queries, game: FinishedGame, playedIn: PlayedIn, span: LogSpan): Promise<void>
  /** The game was left for setup, or has had an answer that is filed at once. It may never be finished. */
  onStopped(transaction: Queries, game: PlayedGame, playedIn: PlayedIn): Promise<void>
}

/** The log that entries are appended to. */
interface SessionLog {
  id: string
  rules: GameRules
  playedIn: PlayedIn
  /** How many answers were last filed, where that is done as they are given. */
  filed?: number
}

const saveSnapshot = prepared('save-snapshot', (queries, { sessions }) =>
  queries
    .update(sessions)
    .set(placeholders('snapshot', 'version'))
    .where(eq(sessions.id, sql.placeholder('sessionId'))),
)

const saveClock = prepared('save-clock', (queries, { sessions }) =>
  queries
    .update(sessions)
    .set(placeholders('clock', 'clockRevision'))
    .where(eq(sessions.id, sql.placeholder('sessionId'))),
)

function hasNewAnswers(log: SessionLog, { play, config, time: now }: Session): boolean {
  if (!log.playedIn.filesEachAnswer || !play || play.result) return false
  const { state, seats } = play
  const before = log.filed ?? 0
  log.filed = seats.flatMap(({ playerId, bot }) =>
    bot ? [] : (log.rules.validator.answersOf?.(state, playerId, { config, seats, now }) ?? []),
  ).length
  return log.filed !== before
}

/** A setting that was added since a session was stored has its default. */
function withNewSettings({ validator }: GameRules, session: Session): Session {
  return { ...session, config: { ...validator.defaultConfig, ...session.config } }
}

/** Throws a `SyntaxError` if the two do not make a session that can be shown. */
async function recover(
  rules: GameRules,
  snapshot: Session,
  log: readonly Entry[],
): Promise<Pick<RunnerStart, 'session' | 'undoPoints'>> {
  const undoPoints = new UndoPoints()
  try {
    const replayed = await inSlices(
      replaying(rules, log, {
        from: snapshot,
        onApplied: ({ session }, before) => undoPoints.note(before, session),
      }),
    )
    if (!replayed.ok) throw new Error(replayed.message)
    publicFaceOf(rules, replayed.session)
    return { session: replayed.session, undoPoints }
  } catch (cause) {
    throw new SyntaxError(phrase('The log does not replay.'), { cause })
  }
}

function* parsingRows(rows: { text: string; moveKey: string | null }[]): Job<Logged[]> {
  const log: Logged[] = []
  // The arcade stored each one as an entry.
  for (const { text, moveKey } of rows)
    log.push({ entry: (yield* parsingJson(text, { isOwn: true })) as Entry, moveKey })
  return log
}

export class SessionStore {
  readonly #database: Database
  readonly #writer: LogWriter
  readonly #listener: GameListener
  readonly #log: Logger
  readonly #bytes = new Allowance(LIMITS.logBytesPerDay, DAY_SECONDS)

  constructor(database: Database, metrics: Metrics, log: Logger, listener: GameListener) {
    this.#listener = listener
    this.#log = log
    this.#database = database
    this.#writer = new LogWriter(database, metrics)
  }

  get isShared(): boolean {
    return this.#database.isShared
  }

  /** A room's session of a game, as it was left, or a new one. */
  async load(roomId: string, rules: GameRules): Promise<LoadedSession> {
    const { sessions } = this.#database.tables
    const { id, version, clock, clockRevision } = sessions
    const [row] = await this.#database.query
      .select({ id, version, clock, clockRevision, snapshot: sql<string>`${sessions.snapshot}` })
      .from(sessions)
      .where(and(eq(sessions.roomId, roomId), eq(sessions.game, rules.manifest.name)))
    if (!row) return this.#create(roomId, rules)

    let config: object | undefined
    try {
      const snapshot: Session = JSON.parse(row.snapshot)
      config = snapshot.config
      const log = await this.readLog(row.id, snapshot.revision + 1)
      config = log.findLast((entry) => 'config' in entry)?.config ?? config
      if (checkVersion(rules, row.version)) {
        const wasUnfinished = snapshot.play?.result === null || log.some(({ kind }) => kind === 'start')
        const fresh = await this.#create(roomId, rules, { id: row.id, config })
        return wasUnfinished ? { ...fresh, setAside: 'outdated' } : fresh
      }
      const start = await recover(rules, withNewSettings(rules, snapshot), log)
      const time = row.clockRevision === start.session.revision ? row.clock : start.session.time
      return { ...start, id: row.id, time, revisionsByMoveKey: await this.#moveKeys(row.id) }
    } catch (err) {
      // Anything else is the database's trouble, and says nothing about this game.
      if (!(err instanceof SyntaxError)) throw err
      this.#log.error(
        { err, room: roomId, session: row.id },
        'A stored game cannot be read, and was set aside',
      )
      return { ...(await this.#create(roomId, rules, { id: row.id, config })), setAside: 'unreadable' }
    }
  }

  async readLog(sessionId: string, from: number, to?: number): Promise<Entry[]> {
    return (await this.readLogged(sessionId, from, to)).map(({ entry }) => entry)
  }

  /** Both ends included. */
  async readLogged(sessionId: string, from: number, to = Number.MAX_SAFE_INTEGER): Promise<Logged[]> {
    const { entries } = this.#database.tables
    const log: Logged[] = []
    for (let size = 0; ;) {
      const next = Math.max(1, from) + log.length
      const rows = await this.#database.query
        .select({ revision: entries.revision, text: sql<string>`${entries.entry}`, moveKey: entries.moveKey })
        .from(entries)
        .where(and(eq(entries.sessionId, sessionId), between(entries.revision, next, to)))
        .orderBy(asc(entries.revision))
        .limit(ENTRIES_AT_ONCE)
      if (rows.some(({ revision }, index) => revision !== next + index))
        throw new SyntaxError(phrase('An entry is missing from the log.'))
      size += rows.reduce((sum, { text }) => sum + text.length, 0)
      if (size > LIMITS.gameLogBytes || log.length > LIMITS.gameLogEntries) throw new RefusalError(TOO_LONG)
      log.push(...(await inSlices(parsingRows(rows))))
      if (rows.length < ENTRIES_AT_ONCE) return log
      await giveWay()
    }
  }

  /** Refuses once this user's rooms have stored their share for the day. */
  checkSpace(userId: string): Refusal | undefined {
    return this.#bytes.take(userId, 0) ? undefined : LOGS_FULL
  }

  /** `userId` is the room's owner, whose share it uses. */
  append(log: SessionLog, writes: readonly Write[], userId: string): Promise<void> {
    const rows = writes.map(({ entry, session, moveKey }) => ({
      sessionId: log.id,
      revision: session.revision,
      moveKey,
      entry: JSON.stringify(entry),
    }))
    for (const { entry } of rows) this.#bytes.take(userId, entry.length)
    return this.#writer.append(
      rows,
      writes.flatMap((write) => this.#besides(log, write)),
    )
  }

  saveClocks(readings: readonly ClockReading[]): Promise<void> {
    const { query, tables, isShared } = this.#database
    const save = async (queries: Queries): Promise<void> => {
      for (const { sessionId, revision, time } of readings)
        await saveClock(queries, tables).execute({ sessionId, clock: time, clockRevision: revision })
    }
    // On PostgreSQL, holding many sessions' rows would deadlock with a commit that writes several snapshots.
    return isShared ? save(query) : this.#database.transaction(save, 'clocks')
  }

  #besides(log: SessionLog, { entry, session }: Write): Work[] {
    const { id: sessionId, rules, playedIn } = log
    const { play, revision } = session
    const also: Work[] = []
    if (entry.kind === 'start')
      also.push(async () =>
        this.#listener.onStarted({ game: rules.manifest.name, contentHash: play?.contentHash }),
      )
    if (play && rules.validator.answersOf && (entry.kind === 'setup' || hasNewAnswers(log, session))) {
      const stopped = playedGame(rules, session, play)
      also.push((transaction) => this.#listener.onStopped(transaction, stopped, playedIn))
    }
    // An undo reaches back into the log and a loaded game holds one, so recovery must never have to replay either.
    const reachesBack = entry.kind === 'undo' || (entry.kind === 'start' && entry.earlier)
    const every = SNAPSHOT_EVERY * Math.ceil((play?.seats.length || 1) / SEATS_TO_A_SNAPSHOT)
    if (revision % every !== 0 && !reachesBack && !play?.result) return also
    const finished = finishedGame(rules, session)
    return [
      ...also,
      async (transaction) => {
        await saveSnapshot(transaction, this.#database.tables).execute({
          sessionId,
          snapshot: JSON.stringify(session),
          version: versionOf(rules.validator, play),
        })
        if (finished)
          await this.#listener.onFinished(transaction, finished, playedIn, {
            sessionId,
            from: play?.startedAt ?? 0,
            to: revision,
          })
      },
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
    replacing?: { id: string; config?: object },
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
      // Under a name that no game has, the old session stays in backups and goes with its room.
      if (replacing)
        await transaction
          .update(sessions)
          .set({ game: `${manifest.name} set aside ${replacing.id}` })
          .where(eq(sessions.id, replacing.id))
      return transaction.insert(sessions).values(row).onConflictDoNothing().returning({ id: sessions.id })
    }, `room:${roomId}`)
    // Another server made it first.
    if (inserted.length === 0) return this.load(roomId, rules)
    return { id, session, time: 0, revisionsByMoveKey: [] }
  }
}
