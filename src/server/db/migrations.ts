import { join } from 'node:path'
import { readMigrationFiles, type MigrationMeta } from 'drizzle-orm/migrator'
import { PACKAGE_ROOT } from '../package-info'

/** Both dialects get a migration for each change, so a count of them is a schema's version in either. */
export type Migrations = Record<'sqlite' | 'postgresql', MigrationMeta[]>

export function readMigrations(): Migrations {
  const read = (dialect: string): MigrationMeta[] =>
    readMigrationFiles({ migrationsFolder: join(PACKAGE_ROOT, 'drizzle', dialect) })
  return { sqlite: read('sqlite'), postgresql: read('postgresql') }
}

export function refuseNewer(what: string, version: number, known: readonly MigrationMeta[]): void {
  if (version <= known.length) return
  throw new Error(
    `${what} is from a newer version of Abacade, and has been left as it is. Update Abacade to open it.`,
  )
}

export function backupBeforeMigration(folder: string, version: number): string {
  return join(
    folder,
    'backups',
    `before-version-${version + 1}-${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}.db`,
  )
}
