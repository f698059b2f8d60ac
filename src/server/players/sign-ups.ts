import { eq } from 'drizzle-orm'
import type { Database } from '../db/database'

type Source = Pick<Database, 'query' | 'tables'>

export async function areSignUpsOpen({ query, tables: { switches } }: Source): Promise<boolean> {
  const [row] = await query.select().from(switches).where(eq(switches.name, 'sign-ups'))
  return row?.isOn ?? true
}

export async function setSignUpsOpen({ query, tables: { switches } }: Source, isOn: boolean): Promise<void> {
  await query
    .insert(switches)
    .values({ name: 'sign-ups', isOn })
    .onConflictDoUpdate({ target: switches.name, set: { isOn } })
}
