import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { eq } from 'drizzle-orm'
import type { Database } from '../db/database'

const HEALTH_WAIT_MS = 3000

/** The key to every identity cookie. It is in the database so that backups hold it and servers share it. */
export async function storedAuthSecret({ query, tables: { facts } }: Database): Promise<string> {
  await query
    .insert(facts)
    .values({ name: 'auth-secret', value: randomBytes(32).toString('base64url') })
    .onConflictDoNothing()
  const [fact] = await query.select().from(facts).where(eq(facts.name, 'auth-secret'))
  if (!fact) throw new Error('The database lost a row that it had just stored.')
  return fact.value
}

/** Tries a write, since a full disk still answers reads. */
export function canStore({ query, tables: { facts } }: Database): Promise<boolean> {
  const value = String(Date.now())
  const written = query
    .insert(facts)
    .values({ name: 'health-checked', value })
    .onConflictDoUpdate({ target: facts.name, set: { value } })
  return Promise.race([
    written.then(
      () => true,
      () => false,
    ),
    sleep(HEALTH_WAIT_MS, false, { ref: false }),
  ])
}

/** Only a SQLite file is watched for damage: PostgreSQL looks after its own. */
export const isDamaged = (database: Database): boolean =>
  'isDamaged' in database && database.isDamaged === true
