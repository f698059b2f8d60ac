import { existsSync } from 'node:fs'
import type Sqlite from 'better-sqlite3'
import type { MigrationMeta } from 'drizzle-orm/migrator'
import { drizzle } from 'drizzle-orm/sqlite-proxy'
import type { Logger } from 'pino'
import { markStarted, refuseLostArcade } from './data-folder'
import type { Settings } from '../settings'
import { Serial } from '../serial'
import { checkpointInBackground } from './checkpointer'
import { sqliteKit } from './columns'
import { isDamageCode, sayDamaged, searchInBackground } from './damage'
import type { Database, EntryRow, Queries, Work } from './database'
import { backupBeforeMigration, refuseNewer } from './migrations'
import { copySqlite, migrateSqlite, schemaVersionOf, sqlitePath, withFile } from './sqlite-file'
import { defineTables } from './tables'
import { isSqliteError, openSqliteFile } from './driver'

type Execute = (sql: string, params: unknown[], method: string) => Promise<{ rows: unknown[] }>

/** Waiting for another process's lock stops the whole server, and the owner's commands hold it for much less. */
const LOCK_WAIT_MS = 300
/** Under steady play only the writer's own checkpoint can start the log afresh. It has little left to do by then. */
const CHECKPOINT_PAGES = 10_000
const MOST_CACHED_STATEMENTS = 500

// See ColumnKit: the builders match, and the tables passed to them are SQLite's.
const queriesOver = (execute: Execute): Queries => drizzle(execute) as unknown as Queries

async function connect(
  { DATA_DIR, DURABILITY }: Settings,
  migrations: readonly MigrationMeta[],
): Promise<Sqlite.Database> {
  const path = sqlitePath(DATA_DIR)
  const version = existsSync(path) ? withFile(path, { readonly: true }, schemaVersionOf) : 0
  refuseNewer(`The database ${path}`, version, migrations)
  if (version > 0 && version < migrations.length)
    await copySqlite(path, backupBeforeMigration(DATA_DIR, version))

  const connection = openSqliteFile(path, { timeout: LOCK_WAIT_MS })
  connection.pragma('journal_mode = WAL')
  connection.pragma(`wal_autocheckpoint = ${CHECKPOINT_PAGES}`)
  connection.pragma(`synchronous = ${DURABILITY === 'power-cut' ? 'FULL' : 'NORMAL'}`)
  // On macOS an ordinary sync stops at the drive's own cache.
  connection.pragma(`fullfsync = ${DURABILITY === 'power-cut' ? 'ON' : 'OFF'}`)
  // Otherwise what a user deletes stays readable in the file's free pages.
  connection.pragma('secure_delete = ON')
  migrateSqlite(connection, migrations)
  connection.pragma('foreign_keys = ON')
  markStarted(DATA_DIR)
  return connection
}

/** One connection, used in turns, so that an async transaction has it to itself. What is not damaged goes on working. */
export async function openSqlite(
  settings: Settings,
  migrations: readonly MigrationMeta[],
  log: Logger,
): Promise<Database & { isDamaged: boolean }> {
  const path = sqlitePath(settings.DATA_DIR)
  refuseLostArcade(settings.DATA_DIR)
  const isNew = !existsSync(path)
  const connection = await connect(settings, migrations).catch((error: unknown) => {
    if (!isSqliteError(error)) throw error
    throw new Error(
      `Cannot open the database ${path} (${error.message}). Restore a backup, or set DATA_DIR to another folder.`,
    )
  })
  let isDamaged = false
  const noteDamage = (): void => {
    if (!isDamaged) log.error(sayDamaged(path))
    isDamaged = true
  }
  const watched = <Value>(statements: () => Value): Value => {
    try {
      return statements()
    } catch (error) {
      if (isSqliteError(error) && isDamageCode(error.code)) noteDamage()
      throw error
    }
  }
  const stopSearches = searchInBackground(connection, isNew, noteDamage)

  const serial = new Serial()
  const statements = new Map<string, Sqlite.Statement>()
  const prepared = (sql: string): Sqlite.Statement => {
    if (statements.size >= MOST_CACHED_STATEMENTS) statements.clear()
    const statement = statements.get(sql) ?? connection.prepare(sql)
    statements.set(sql, statement)
    return statement
  }
  let checkpointed: unknown = 0
  const checkpointer = checkpointInBackground(path, () => {
    const before = checkpointed
    return (checkpointed = prepared('SELECT total_changes()').pluck().get()) !== before
  })
  const execute: Execute = async (sql, params, method) => {
    const began = performance.now()
    const statement = watched(() => prepared(sql))
    const rows = watched(() => (method === 'run' ? (statement.run(params), []) : statement.raw().all(params)))
    if (sql === 'COMMIT' || !(statement.readonly || connection.inTransaction))
      checkpointer.noteWrite(performance.now() - began)
    return { rows }
  }
  const inTransaction = queriesOver(execute)

  const transaction = <Value>(work: Work<Value>): Promise<Value> =>
    serial.take(async () => {
      prepared('BEGIN IMMEDIATE').run()
      try {
        const value = await work(inTransaction)
        await execute('COMMIT', [], 'run')
        return value
      } finally {
        if (connection.inTransaction) connection.exec('ROLLBACK')
      }
    })

  const insertEntry = connection.prepare(
    'INSERT INTO entries (session_id, revision, move_key, entry) VALUES (?, ?, ?, ?)',
  )
  const insert = (rows: readonly EntryRow[]): undefined => {
    for (const { sessionId, revision, moveKey, entry } of rows)
      watched(() => insertEntry.run(sessionId, revision, moveKey, entry))
  }

  const insertTogether = connection.transaction(insert).immediate

  return {
    tables: defineTables(sqliteKit),
    isShared: false,
    get isDamaged() {
      return isDamaged
    },
    query: queriesOver((...statement) => serial.take(() => execute(...statement))),
    transaction,
    appendEntries(rows, also) {
      // One statement is a transaction by itself.
      if (also.length === 0 && serial.isIdle) return rows.length === 1 ? insert(rows) : insertTogether(rows)
      return transaction(async (queries) => {
        insert(rows)
        for (const work of also) await work(queries)
      })
    },
    async close() {
      await Promise.all([checkpointer.stop(), stopSearches()])
      await serial.take(() => connection.close())
    },
  }
}
