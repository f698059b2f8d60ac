import { eq, is, type Column } from 'drizzle-orm'
import { getTableConfig, PgTable } from 'drizzle-orm/pg-core'
import { getTableConfig as getSqliteTableConfig } from 'drizzle-orm/sqlite-core'
import type { Database } from '../db/database'
import type { Tables } from '../db/tables'

function ownerColumns(table: PgTable, userId: Column): Column[] {
  // See ColumnKit: a SQLite table is typed as PostgreSQL's.
  const { foreignKeys } = is(table, PgTable) ? getTableConfig(table) : getSqliteTableConfig(table)
  return foreignKeys
    .map((key) => key.reference())
    .flatMap(({ columns, foreignColumns }): Column[] => (foreignColumns[0] === userId ? columns : []))
}

/** The tables that hold something of a user's. They are found by their foreign keys, so a new one counts unasked. */
export async function belongingsOf({ query, tables }: Database, userId: string): Promise<(keyof Tables)[]> {
  const held = new Set<keyof Tables>()
  // Object.keys forgets the type of its keys.
  for (const name of Object.keys(tables) as (keyof Tables)[]) {
    const table: PgTable = tables[name]
    for (const owner of ownerColumns(table, tables.users.id)) {
      const rows = await query.select({ owner: owner.getSQL() }).from(table).where(eq(owner, userId)).limit(1)
      if (rows.length > 0) held.add(name)
    }
  }
  return [...held]
}
