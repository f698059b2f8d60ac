import { drizzle } from 'drizzle-orm/node-postgres'
import pg from 'pg'
import type { Settings } from '../settings'
import { postgresKit } from './columns'
import { postgresToFile } from './copy'
import { isOutage, type Database, type EntryRow, type Queries } from './database'
import { backupBeforeMigration, refuseNewer, type Migrations } from './migrations'
import {
  BEGIN_ALONE,
  CONNECT_TIMEOUT_MS,
  migratePostgres,
  postgresVersionOf,
  withPostgres,
} from './postgres-connection'
import { defineTables } from './tables'

const QUERY_TIMEOUT_MS = 5000

const queriesByClient = new WeakMap<pg.PoolClient, Queries>()

/** The same one each time, since prepared statements are kept by it. */
function queriesOn(client: pg.PoolClient): Queries {
  const queries = queriesByClient.get(client) ?? drizzle(client)
  queriesByClient.set(client, queries)
  return queries
}

function insertEntries(rows: readonly EntryRow[]): pg.QueryConfig {
  // In one order everywhere, or two servers that race for two sessions could each wait for the other.
  const sorted = rows.toSorted((a, b) => (a.sessionId < b.sessionId ? -1 : Number(a.sessionId > b.sessionId)))
  return {
    name: 'insert-entries',
    text: 'INSERT INTO entries (session_id, revision, move_key, entry) SELECT * FROM unnest($1::text[], $2::bigint[], $3::text[], $4::text[])',
    values: (['sessionId', 'revision', 'moveKey', 'entry'] as const).map((field) =>
      sorted.map((row) => row[field]),
    ),
  }
}

export async function openPostgres(
  url: string,
  { DATA_DIR }: Settings,
  migrations: Migrations,
): Promise<Database> {
  await withPostgres(url, BEGIN_ALONE, async (client) => {
    const version = await postgresVersionOf(client)
    refuseNewer('The database at DATABASE_URL', version, migrations.postgresql)
    if (version === migrations.postgresql.length) return
    if (version > 0) await postgresToFile(url, backupBeforeMigration(DATA_DIR, version), migrations)
    await migratePostgres(client, migrations.postgresql)
  })

  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'abacade',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    // A server that dies in mid-transaction must not keep its locks.
    idle_in_transaction_session_timeout: QUERY_TIMEOUT_MS,
  })
  // A broken connection is dropped from the pool, and fails whichever query was using it.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))

  async function inTransaction<Value>(work: (client: pg.PoolClient) => Promise<Value>): Promise<Value> {
    const client = await pool.connect()
    try {
      await client.query('BEGIN')
      const value = await work(client)
      await client.query('COMMIT')
      client.release()
      return value
    } catch (fault) {
      const isUsable = !isOutage(fault) && (await client.query('ROLLBACK').then(Boolean, () => false))
      client.release(!isUsable)
      throw fault
    }
  }

  return {
    tables: defineTables(postgresKit),
    isShared: true,
    query: drizzle(pool),
    transaction: (work, about = '') =>
      inTransaction(async (client) => {
        await client.query(
          "SELECT pg_advisory_xact_lock(hashtextextended(current_schema() || ':' || $1, 0))",
          [about],
        )
        return work(queriesOn(client))
      }),
    async appendEntries(rows, also) {
      if (also.length === 0) return void (await pool.query(insertEntries(rows)))
      await inTransaction(async (client) => {
        await client.query(insertEntries(rows))
        for (const work of also) await work(queriesOn(client))
      })
    },
    close: () => pool.end(),
  }
}
