import { pino, type Logger } from 'pino'
import type { Settings } from '../settings'
import type { Database } from './database'
import { readMigrations, type Migrations } from './migrations'
import { openSqlite } from './sqlite'

/** Opens the database that the settings name, and migrates it after taking a backup. */
export async function openDatabase(
  settings: Settings,
  migrations: Migrations = readMigrations(),
  log: Logger = pino({ level: settings.LOG_LEVEL }, process.stderr),
): Promise<Database> {
  if (!settings.DATABASE_URL) return openSqlite(settings, migrations.sqlite, log)
  const { openPostgres } = await import('./postgres')
  return openPostgres(settings.DATABASE_URL, settings, migrations)
}
