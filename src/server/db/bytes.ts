import { is, sql, type Column, type SQL } from 'drizzle-orm'
import { PgColumn } from 'drizzle-orm/pg-core'

/** A column of text or JSON as its UTF-8. Making a string of megabytes would take longer than reading them. */
export function bytesOf(column: Column): SQL<Buffer> {
  return is(column, PgColumn) ? sql`convert_to(${column}, 'UTF8')` : sql`cast(${column} as blob)`
}

/** The other way, as a value for that column. */
export function textFor(column: Column, bytes: Buffer): SQL {
  return is(column, PgColumn) ? sql`convert_from(${bytes}, 'UTF8')` : sql`cast(${bytes} as text)`
}

/** In bytes, which neither database has to read the value for. */
export const sizeOf = (column: Column): SQL<number> => sql`octet_length(${column})`
