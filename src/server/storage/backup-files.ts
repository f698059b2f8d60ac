import type Sqlite from 'better-sqlite3'
import type { MigrationMeta } from 'drizzle-orm/migrator'
import { damageSearches } from '../db/damage'
import { hasBytes, isAbacades, migrateSqlite, schemaVersionOf, tablesOf, withFile } from '../db/sqlite-file'

/** What people have made. Rooms and guests come and go by themselves. */
const LASTING = ['accounts', 'players', 'classes', 'decks', 'results', 'practice_sessions', 'worksheet_links']

/** Of a file that cannot be read, nothing holds. */
function holds(path: string, test: (file: Sqlite.Database) => boolean): boolean {
  try {
    return hasBytes(path) && withFile(path, { readonly: true }, test)
  } catch {
    return false
  }
}

export const isBackup = (path: string): boolean => holds(path, isAbacades)

export const isSound = (path: string): boolean =>
  holds(path, (file) => !damageSearches(file, 'integrity_check').some((search) => file.prepare(search).get()))

/** A file that somebody has edited can be sound and still lack what its version needs. */
export function hasAllColumns(path: string, migrations: readonly MigrationMeta[]): boolean {
  const columnsOf = (file: Sqlite.Database): string[] =>
    tablesOf(file).flatMap(({ name, columns }) => columns.map((column) => `${name}.${column}`))
  return holds(path, (file) =>
    withFile(':memory:', {}, (model) => {
      migrateSqlite(model, migrations.slice(0, schemaVersionOf(file)))
      const present = new Set(columnsOf(file))
      return columnsOf(model).every((column) => present.has(column))
    }),
  )
}

/** Whether the fresh backup is of the same arcade as the earlier one, and has no less of anything that lasts. */
export function supersedes(fresh: string, earlier: string): boolean {
  return holds(earlier, (file) => {
    const lasting = tablesOf(file).filter(({ name }) => LASTING.includes(name))
    file.prepare('ATTACH ? AS fresh').run(fresh)
    const count = (rows: string): number => Number(file.prepare(`SELECT count(*) FROM ${rows}`).pluck().get())
    const isSameArcade = count('main.users') === 0 || count('main.users JOIN fresh.users USING (id)') > 0
    return isSameArcade && lasting.every(({ name }) => count(`fresh.${name}`) >= count(`main.${name}`))
  })
}
