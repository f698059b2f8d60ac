import { eq } from 'drizzle-orm'
import type { Database } from '../db/database'

/** The address that the arcade gives out and, if it had another before, which that was and when it changed. */
export interface LastAddress {
  origin: string
  moved?: { from: string; at: number }
}

export async function lastAddress({ query, tables: { facts } }: Database): Promise<LastAddress | undefined> {
  const [fact] = await query.select().from(facts).where(eq(facts.name, 'address'))
  return fact && JSON.parse(fact.value)
}

/** Returns the address before, if it was another. */
export async function noteAddress(database: Database, origin: string): Promise<string | undefined> {
  const from = (await lastAddress(database))?.origin
  if (from === origin) return undefined
  const { facts } = database.tables
  const value = JSON.stringify({
    origin,
    moved: from ? { from, at: Date.now() } : undefined,
  } satisfies LastAddress)
  await database.query
    .insert(facts)
    .values({ name: 'address', value })
    .onConflictDoUpdate({ target: facts.name, set: { value } })
  return from
}
