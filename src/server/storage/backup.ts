import { copyFileSync, existsSync, renameSync, rmSync } from 'node:fs'
import { join, parse, resolve } from 'node:path'
import type Sqlite from 'better-sqlite3'
import type pg from 'pg'
import { phrase } from '@/lib/language/phrase'
import { prepareDataFolder, refuseLostArcade } from '../db/data-folder'
import { fileToPostgres, postgresToFile } from '../db/copy'
import { isDamageCode, sayDamaged } from '../db/damage'
import type { Database } from '../db/database'
import { openDatabase } from '../db/open'
import { readMigrations, refuseNewer } from '../db/migrations'
import { withPartial } from '../db/partials'
import { BEGIN_ALONE, migratePostgres, postgresVersionOf, withPostgres } from '../db/postgres-connection'
import {
  copySqlite,
  hasBytes,
  lockFolder,
  migrateSqlite,
  schemaVersionOf,
  sqlitePath,
  withFile,
  writeWhole,
} from '../db/sqlite-file'
import type { Settings } from '../settings'
import { hasAllColumns, isBackup, isSound, supersedes } from './backup-files'
import { isSqliteError, openSqliteFile } from '../db/driver'

/** A server that has not been heard of for this long is not running. */
export const SERVER_SILENCE_MS = 10_000

function ownFile({ DATA_DIR }: Settings): string {
  refuseLostArcade(DATA_DIR)
  if (existsSync(sqlitePath(DATA_DIR))) return sqlitePath(DATA_DIR)
  throw new Error(
    `There is no arcade in ${DATA_DIR}. Start it once, or set DATA_DIR to the folder that it uses.`,
  )
}

/** For the owner's commands, which must not make an empty arcade in a mistyped folder. */
export function openExisting(settings: Settings): Promise<Database> {
  if (!settings.DATABASE_URL) ownFile(settings)
  return openDatabase(settings)
}

async function copyIfSound(from: string, to: string): Promise<void> {
  const damaged = new Error(`No backup was made, and earlier ones are as they were. ${sayDamaged(from)}`)
  await copySqlite(from, to).catch((error: unknown) => {
    throw isSqliteError(error) && isDamageCode(error.code) ? damaged : error
  })
  if (!isSound(to)) throw damaged
}

/** One moment of the arcade as a SQLite file, whichever database it is in. */
export async function copyEverything(settings: Settings, path: string): Promise<void> {
  if (settings.DATABASE_URL) await postgresToFile(settings.DATABASE_URL, path, readMigrations())
  else await copyIfSound(ownFile(settings), path)
}

function setAside(path: string): string {
  const { dir, name, ext } = parse(path)
  const kept = join(dir, `${name}-before-${Date.now()}${ext}`)
  renameSync(path, kept)
  return kept
}

/**
 * Writes everything to one SQLite file, and replaces no file but an earlier backup.
 * If that one holds more, or another arcade, it is set aside, and this returns where.
 */
export async function backUp(settings: Settings, path: string): Promise<string | null> {
  if (resolve(path) === sqlitePath(settings.DATA_DIR))
    throw new Error('That is the live database. Name another file.')
  if (hasBytes(path) && !isBackup(path)) {
    throw new Error(`${path} exists and is not an Abacade backup, so it was not replaced. Name another file.`)
  }
  return withPartial(path, async (fresh) => {
    await copyEverything(settings, fresh)
    const kept = hasBytes(path) && !supersedes(fresh, path) ? setAside(path) : null
    renameSync(fresh, path)
    return kept
  })
}

/** Throws unless the file can be restored. `called` is how the message names it. */
export function checkBackup(path: string, called = path): void {
  if (!existsSync(path)) throw new Error(`There is no file ${path}.`)
  const damaged = new Error(`${called} is not a whole Abacade backup. Nothing was changed.`)
  if (!isBackup(path)) throw damaged
  const { sqlite: migrations } = readMigrations()
  refuseNewer(called, withFile(path, { readonly: true }, schemaVersionOf), migrations)
  if (!isSound(path) || !hasAllColumns(path, migrations)) throw damaged
}

/** Hands `work` a private copy of a checked backup, brought up to today's schema. */
async function withMigratedCopy<Value>(
  folder: string,
  path: string,
  work: (copy: string) => Promise<Value>,
): Promise<Value> {
  checkBackup(path)
  prepareDataFolder(folder)
  return withPartial(join(folder, 'restoring.db'), async (copy) => {
    await copySqlite(path, copy)
    withFile(copy, {}, (file) => migrateSqlite(file, readMigrations().sqlite))
    return work(copy)
  })
}

const keptAside = (folder: string): string => join(folder, 'backups', `before-restore-${Date.now()}.db`)

/** A damaged database cannot be read to copy it, so its bytes are kept instead, with those of its log. */
async function keepSqlite(path: string, kept: string): Promise<string | null> {
  if (isSound(path)) return copySqlite(path, kept).then(() => kept)
  const suffixes = ['', '-wal'].filter((suffix) => hasBytes(path + suffix))
  for (const suffix of suffixes)
    await writeWhole(kept + suffix, (partial) => copyFileSync(path + suffix, partial))
  return suffixes.length > 0 ? kept + suffixes[0] : null
}

async function replaceSqlite(folder: string, copy: string): Promise<string | null> {
  const unlock = lockFolder(folder)
  try {
    const path = sqlitePath(folder)
    const kept = await keepSqlite(path, keptAside(folder))
    for (const suffix of ['-wal', '-shm']) rmSync(path + suffix, { force: true })
    await copySqlite(copy, path)
    return kept
  } finally {
    unlock()
  }
}

async function hasRows(client: pg.Client, from: string, params: unknown[] = []): Promise<boolean> {
  return (await client.query(`SELECT 1 FROM ${from} LIMIT 1`, params)).rows.length > 0
}

export const hasLiveServers = (client: pg.Client): Promise<boolean> =>
  hasRows(client, 'servers WHERE seen_at > $1', [Date.now() - SERVER_SILENCE_MS])

function replacePostgres(
  url: string,
  folder: string,
  copy: string,
  mustBeEmpty: boolean,
): Promise<string | null> {
  const migrations = readMigrations()
  return withPostgres(url, BEGIN_ALONE, async (client) => {
    const version = await postgresVersionOf(client)
    refuseNewer(phrase('The database at DATABASE_URL'), version, migrations.postgresql)
    if (version > 0 && (await hasLiveServers(client))) {
      throw new Error('An Abacade is using the database at DATABASE_URL. Stop every server first.')
    }
    const kept = version > 0 && (await hasRows(client, 'users')) ? keptAside(folder) : null
    if (kept && mustBeEmpty)
      throw new Error(
        'The database at DATABASE_URL holds an arcade already. To replace it, use "abacade restore".',
      )
    if (kept) await postgresToFile(url, kept, migrations)
    await migratePostgres(client, migrations.postgresql)
    const file = openSqliteFile(copy, { readonly: true })
    await fileToPostgres(file, client).finally(() => file.close())
    await client.query('DELETE FROM servers')
    return kept
  })
}

/** Replaces everything with a backup, as `amend` leaves a copy of it. Returns where what was there before has been kept. */
export function restore(
  { DATA_DIR, DATABASE_URL }: Settings,
  path: string,
  amend?: (copy: Sqlite.Database) => void,
): Promise<string | null> {
  return withMigratedCopy(DATA_DIR, path, (copy) => {
    if (amend) withFile(copy, {}, (file) => file.transaction(amend)(file))
    return DATABASE_URL ? replacePostgres(DATABASE_URL, DATA_DIR, copy, false) : replaceSqlite(DATA_DIR, copy)
  })
}

/** Copies the data folder's arcade into an empty PostgreSQL database, and leaves the original as it is. */
export async function moveToPostgres(settings: Settings): Promise<void> {
  const { DATA_DIR, DATABASE_URL } = settings
  if (!DATABASE_URL) throw new Error('Set DATABASE_URL to the PostgreSQL database to move to.')
  const path = ownFile(settings)
  const unlock = lockFolder(DATA_DIR)
  await withMigratedCopy(DATA_DIR, path, (copy) =>
    replacePostgres(DATABASE_URL, DATA_DIR, copy, true),
  ).finally(unlock)
}
