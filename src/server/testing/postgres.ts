import { randomBytes } from 'node:crypto'
import { onTestFinished } from 'vitest'
import { withPostgres } from '../db/postgres-connection'

/** Tests that need PostgreSQL are skipped without it, except in CI, where they fail. */
export const lacksPostgres = !process.env.TEST_DATABASE_URL && !process.env.ABACADE_CI

export const runSql = (url: string, sql: string) =>
  withPostgres(url, 'BEGIN', async (client) => (await client.query(sql)).rows)

/** The address of an empty schema in the database at TEST_DATABASE_URL, which is dropped when the test ends. */
export async function scratchPostgres() {
  const base = process.env.TEST_DATABASE_URL!
  const schema = `test_${randomBytes(6).toString('hex')}`
  await runSql(base, `CREATE SCHEMA ${schema}`)
  onTestFinished(async () => void (await runSql(base, `DROP SCHEMA ${schema} CASCADE`)))
  const url = new URL(base)
  url.searchParams.set('options', `-c search_path=${schema}`)
  return url.href
}
