import { closeSync, fsyncSync, openSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type Sqlite from 'better-sqlite3'
import type { MigrationMeta } from 'drizzle-orm/migrator'
import { withPartial } from './partials'
import { openSqliteFile } from './driver'

/** Marks a file as Abacade's: "Abac". */
const APPLICATION_ID = 0x41626163

export const sqlitePath = (folder: string): string => join(folder, 'abacade.db')

/** Ask before opening a file: SQLite takes an empty one for a new database, and deletes the log beside it. */
export const hasBytes = (path: string): boolean => Boolean(statSync(path, { throwIfNoEntry: false })?.size)

export const schemaVersionOf = (file: Sqlite.Database): number =>
  Number(file.pragma('user_version', { simple: true }))

export const isAbacades = (file: Sqlite.Database): boolean =>
  file.pragma('application_id', { simple: true }) === APPLICATION_ID

export function withFile<Value>(
  path: string,
  options: Sqlite.Options,
  work: (file: Sqlite.Database) => Value,
): Value {
  const file = openSqliteFile(path, options)
  try {
    return work(file)
  } finally {
    file.close()
  }
}

export interface Table {
  name: string
  columns: string[]
}

/** A file's tables, each after those that it refers to. Asking the file lets this copy any version of the schema. */
export function tablesOf(file: Sqlite.Database): Table[] {
  const names = (sql: string, ...params: string[]): string[] =>
    file
      .prepare<string[], string>(sql)
      .pluck()
      .all(...params)
  const ordered = new Set<string>()
  const add = (name: string): void => {
    for (const parent of names('SELECT "table" FROM pragma_foreign_key_list(?)', name))
      if (parent !== name) add(parent)
    ordered.add(name)
  }
  names("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'").forEach(add)
  return [...ordered].map((name) => ({ name, columns: names('SELECT name FROM pragma_table_info(?)', name) }))
}

/** Applies the migrations that a file lacks, all or none. It leaves foreign keys off, as rebuilding a table needs. */
export function migrateSqlite(file: Sqlite.Database, migrations: readonly MigrationMeta[]): void {
  file.pragma('foreign_keys = OFF')
  if (schemaVersionOf(file) >= migrations.length) return
  file
    .transaction(() => {
      for (const { sql } of migrations.slice(schemaVersionOf(file)))
        for (const statement of sql) file.exec(statement)
      file.pragma(`application_id = ${APPLICATION_ID}`)
      file.pragma(`user_version = ${migrations.length}`)
    })
    .immediate()
}

/** Has `write` fill an empty, private file, which only takes its real name once it is whole and on the disk. */
export function writeWhole(path: string, write: (partial: string) => unknown): Promise<void> {
  return withPartial(path, async (partial) => {
    const handle = openSync(partial, 'w', 0o600)
    try {
      await write(partial)
      fsyncSync(handle)
      renameSync(partial, path)
    } finally {
      closeSync(handle)
    }
  })
}

/** A consistent copy, even while a server writes to the original. */
export function copySqlite(from: string, to: string): Promise<void> {
  return writeWhole(to, (partial) =>
    withFile(from, { readonly: true }, (file) => file.prepare('VACUUM INTO ?').run(partial)),
  )
}

/** Claims a data folder until the returned function is called. The system lets go of it if the process dies. */
export function lockFolder(folder: string): () => void {
  const lock = openSqliteFile(join(folder, 'abacade.lock'), { timeout: 0 })
  try {
    lock.pragma('journal_mode = MEMORY')
    lock.exec('BEGIN EXCLUSIVE')
  } catch {
    lock.close()
    throw new Error(
      `Another Abacade is using the data folder ${folder}. Stop it first, or set DATA_DIR to another folder.`,
    )
  }
  return () => void lock.close()
}
