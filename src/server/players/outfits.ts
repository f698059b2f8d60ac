import { sql, type SQL } from 'drizzle-orm'
import type { Tables } from '../db/tables'

/** In a query of `players`: whether a class that they are in has the wardrobe switched off. */
export function isWardrobeClosed({ players, classes, pupils, enrolments }: Tables): SQL {
  const classesIn = (table: typeof pupils | typeof enrolments): SQL =>
    sql`select ${table.classId} from ${table} where ${table.playerId} = ${players.id}`
  return sql`exists (select 1 from ${classes} where ${classes.id} in (${classesIn(pupils)} union ${classesIn(enrolments)}) and ${classes.closesWardrobe} and ${classes.archivedAt} is null)`
}

/** In a query of `players`: what they are seen to wear. It is kept while it is not shown. */
export function shownOutfit(tables: Tables): SQL<string | null> {
  const { wears } = tables.players
  return sql`case when ${wears} is null or ${isWardrobeClosed(tables)} then null else ${wears} end`
}

/** A player who wears nothing has no such field. */
export function withOutfit<Row extends { wears: string | null }>({
  wears,
  ...rest
}: Row): Omit<Row, 'wears'> & { wears?: string } {
  return wears ? { ...rest, wears } : rest
}
