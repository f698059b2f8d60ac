import { eq } from 'drizzle-orm'
import type { Database } from '../db/database'
import type { Tables } from '../db/tables'

type FactName = Tables['facts']['$inferSelect']['name']
type Source = Pick<Database, 'query' | 'tables'>

export async function readFact(
  { query, tables: { facts } }: Source,
  name: FactName,
): Promise<string | undefined> {
  return (await query.select().from(facts).where(eq(facts.name, name)))[0]?.value
}

export async function writeFact(
  { query, tables: { facts } }: Source,
  name: FactName,
  value: string,
): Promise<void> {
  await query.insert(facts).values({ name, value }).onConflictDoUpdate({ target: facts.name, set: { value } })
}

/** The stored value, which is this one if no server has stored another before. */
export async function settleFact(database: Source, name: FactName, value: string): Promise<string> {
  await database.query.insert(database.tables.facts).values({ name, value }).onConflictDoNothing()
  return (await readFact(database, name)) ?? value
}
