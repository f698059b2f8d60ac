import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { drizzle as drizzleDirect } from 'drizzle-orm/better-sqlite3'
import { migrate } from 'drizzle-orm/better-sqlite3/migrator'
import { drizzle } from 'drizzle-orm/sqlite-proxy'
import { PACKAGE_ROOT } from '../package-info'
import { Turns } from '../turns'
import { sqliteKit } from './columns'
import type { Database, EntryRow, Queries, Work } from './database'
import { defineTables } from './tables'

type Execute = (sql: string, params: unknown[], method: string) => Promise<{ rows: unknown[] }>

// See ColumnKit: the builders match, and the tables passed to them are SQLite's.
const queriesOver = (execute: Execute): Queries => drizzle(execute) as unknown as Queries

export const sqlitePath = (folder: string): string => join(folder, 'abacade.db')

function connect(path: string): Sqlite.Database {
  try {
    const connection = new Sqlite(path)
    connection.pragma('journal_mode = WAL')
    connection.pragma('synchronous = NORMAL')
    // Otherwise what a user deletes stays readable in the file's free pages.
    connection.pragma('secure_delete = ON')
    migrate(drizzleDirect(connection), { migrationsFolder: join(PACKAGE_ROOT, 'drizzle', 'sqlite') })
    connection.pragma('foreign_keys = ON')
    return connection
  } catch (error) {
    const why = error instanceof Error ? error.message : String(error)
    throw new Error(
      `Cannot open the database ${path} (${why}). Check that file, or set DATA_DIR to another folder.`,
    )
  }
}

/** One connection, used in turns, so that an async transaction has it to itself. */
export function openSqlite(folder: string): Database {
  const connection = connect(sqlitePath(folder))
  const turns = new Turns()
  const execute: Execute = async (sql, params, method) => {
    const statement = connection.prepare(sql)
    if (method !== 'run') return { rows: statement.raw().all(params) }
    statement.run(params)
    return { rows: [] }
  }
  const inTransaction = queriesOver(execute)
  const begin = connection.prepare('BEGIN IMMEDIATE')
  const commit = connection.prepare('COMMIT')
  const insertEntry = connection.prepare(
    'INSERT INTO entries (session_id, revision, move_key, entry) VALUES (?, ?, ?, ?)',
  )

  const transaction = <Value>(work: Work<Value>): Promise<Value> =>
    turns.take(async () => {
      begin.run()
      try {
        const value = await work(inTransaction)
        commit.run()
        return value
      } finally {
        if (connection.inTransaction) connection.exec('ROLLBACK')
      }
    })

  return {
    tables: defineTables(sqliteKit),
    query: queriesOver((...statement) => turns.take(() => execute(...statement))),
    transaction,
    appendEntries: (rows: readonly EntryRow[], also: readonly Work[]) =>
      transaction(async (queries) => {
        for (const { sessionId, revision, moveKey, entry } of rows)
          insertEntry.run(sessionId, revision, moveKey, entry)
        for (const work of also) await work(queries)
      }),
    close: () => turns.take(() => void connection.close()),
  }
}
