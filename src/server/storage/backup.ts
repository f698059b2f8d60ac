import { copyFileSync, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import Sqlite from 'better-sqlite3'
import type pg from 'pg'
import { prepareDataFolder } from '../data-folder'
import { fileToPostgres, postgresToFile } from '../db/copy'
import type { Database } from '../db/database'
import { openDatabase } from '../db/open'
import { readMigrations, refuseNewer } from '../db/migrations'
import { BEGIN_ALONE, migratePostgres, postgresVersionOf, withPostgres } from '../db/postgres-connection'
import {
  copySqlite,
  isAbacades,
  lockFolder,
  migrateSqlite,
  schemaVersionOf,
  sqlitePath,
  withFile,
  writeWhole,
} from '../db/sqlite-file'
import type { Settings } from '../settings'

/** A server that has not been heard of for this long is not running. */
const SERVER_SILENCE_MS = 10_000

function ownFile({ DATA_DIR }: Settings): string {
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

function isBackup(path: string): boolean {
  try {
    return withFile(path, { readonly: true }, isAbacades)
  } catch {
    return false
  }
}

/** Writes everything to one SQLite file. It replaces an earlier backup, but no other file. */
export async function backUp(settings: Settings, path: string): Promise<void> {
  if (resolve(path) === sqlitePath(settings.DATA_DIR))
    throw new Error('That is the live database. Name another file.')
  if (existsSync(path) && statSync(path).size > 0 && !isBackup(path)) {
    throw new Error(`${path} exists and is not an Abacade backup, so it was not replaced. Name another file.`)
  }
  if (settings.DATABASE_URL) await postgresToFile(settings.DATABASE_URL, path, readMigrations())
  else await copySqlite(ownFile(settings), path)
}

function checkBackup(path: string): void {
  if (!existsSync(path)) throw new Error(`There is no file ${path}.`)
  const damaged = new Error(`${path} is not a whole Abacade backup. Nothing was changed.`)
  if (!isBackup(path)) throw damaged
  withFile(path, { readonly: true }, (file) => {
    refuseNewer(path, schemaVersionOf(file), readMigrations().sqlite)
    const isSound = (): boolean => file.pragma('integrity_check(1)', { simple: true }) === 'ok'
    try {
      if (isSound()) return
    } catch {}
    throw damaged
  })
}

/** Hands `use` a private copy of a checked backup, brought up to today's schema. */
async function withMigratedCopy<Value>(
  folder: string,
  path: string,
  work: (copy: string) => Promise<Value>,
): Promise<Value> {
  checkBackup(path)
  prepareDataFolder(folder)
  const scratch = mkdtempSync(join(folder, 'restoring-'))
  try {
    const copy = join(scratch, 'copy.db')
    await copySqlite(path, copy)
    withFile(copy, {}, (file) => migrateSqlite(file, readMigrations().sqlite))
    return await work(copy)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

const keptAside = (folder: string): string => join(folder, 'backups', `before-restore-${Date.now()}.db`)

async function replaceSqlite(folder: string, copy: string): Promise<string | null> {
  const unlock = lockFolder(folder)
  try {
    const path = sqlitePath(folder)
    const kept = existsSync(path) ? keptAside(folder) : null
    // A damaged database cannot be read to copy it, so its bytes are kept instead.
    if (kept)
      await copySqlite(path, kept).catch(() => writeWhole(kept, (partial) => copyFileSync(path, partial)))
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

function replacePostgres(
  url: string,
  folder: string,
  copy: string,
  mustBeEmpty: boolean,
): Promise<string | null> {
  const migrations = readMigrations()
  return withPostgres(url, BEGIN_ALONE, async (client) => {
    const version = await postgresVersionOf(client)
    refuseNewer('The database at DATABASE_URL', version, migrations.postgresql)
    if (
      version > 0 &&
      (await hasRows(client, 'servers WHERE seen_at > $1', [Date.now() - SERVER_SILENCE_MS]))
    ) {
      throw new Error('An Abacade is using the database at DATABASE_URL. Stop every server first.')
    }
    const kept = version > 0 && (await hasRows(client, 'users')) ? keptAside(folder) : null
    if (kept && mustBeEmpty)
      throw new Error(
        'The database at DATABASE_URL holds an arcade already. To replace it, use "abacade restore".',
      )
    if (kept) await postgresToFile(url, kept, migrations)
    await migratePostgres(client, migrations.postgresql)
    const file = new Sqlite(copy, { readonly: true })
    await fileToPostgres(file, client).finally(() => file.close())
    await client.query('DELETE FROM servers')
    return kept
  })
}

/** Replaces everything with a backup. Returns where what was there before has been kept. */
export function restore({ DATA_DIR, DATABASE_URL }: Settings, path: string): Promise<string | null> {
  return withMigratedCopy(DATA_DIR, path, (copy) =>
    DATABASE_URL ? replacePostgres(DATABASE_URL, DATA_DIR, copy, false) : replaceSqlite(DATA_DIR, copy),
  )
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
