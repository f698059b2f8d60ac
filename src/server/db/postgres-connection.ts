import type { MigrationMeta } from 'drizzle-orm/migrator'
import pg from 'pg'

export const CONNECT_TIMEOUT_MS = 4000

/** Runs `work` in a transaction on a connection of its own, with no time limit: for migrating and copying. */
export async function withPostgres<Value>(
  url: string,
  begin: string,
  work: (client: pg.Client) => Promise<Value>,
): Promise<Value> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS })
  // A connection that breaks also fails the query that is using it.
  client.on('error', () => {})
  await client.connect().catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      `The setting DATABASE_URL should name a PostgreSQL database that answers (${error.message || error.code}).`,
    )
  })
  try {
    await client.query(begin)
    const value = await work(client)
    await client.query('COMMIT')
    return value
  } finally {
    await client.end()
  }
}

/** Begins a transaction that no other server's migration or restore runs beside. */
export const BEGIN_ALONE =
  "BEGIN; SELECT pg_advisory_xact_lock(hashtextextended(current_schema() || ' schema', 0))"

export async function postgresVersionOf(client: pg.Client): Promise<number> {
  const { rows } = await client.query("SELECT to_regclass('schema_version') AS found")
  return rows[0].found ? (await client.query('SELECT version FROM schema_version')).rows[0].version : 0
}

export async function migratePostgres(
  client: pg.Client,
  migrations: readonly MigrationMeta[],
): Promise<void> {
  const version = await postgresVersionOf(client)
  if (version === 0) await client.query('CREATE TABLE schema_version AS SELECT 0 AS version')
  for (const { sql } of migrations.slice(version)) {
    // drizzle-kit names the default schema in references; without it, the connection's own is used.
    await client.query(sql.join('\n').replaceAll('"public".', ''))
  }
  await client.query('UPDATE schema_version SET version = $1', [migrations.length])
}
