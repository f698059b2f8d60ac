/* eslint-disable @typescript-eslint/explicit-module-boundary-types -- every table's type is derived from these builders */
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'

export const postgresKit = {
  table: pg.pgTable,
  index: pg.index,
  uniqueIndex: pg.uniqueIndex,
  primaryKey: pg.primaryKey,
  text: (name: string) => pg.text(name),
  /** Wide enough for a time in milliseconds. */
  whole: (name: string) => pg.bigint(name, { mode: 'number' }),
  fraction: (name: string) => pg.doublePrecision(name),
  flag: (name: string) => pg.boolean(name),
  /** Stored as text, which keeps the order of keys; replaying a log may depend on it. */
  json: <Value>(name: string) =>
    pg.customType<{ data: Value; driverData: string }>({
      dataType: () => 'text',
      toDriver: (value) => JSON.stringify(value),
      fromDriver: (text) => JSON.parse(text),
    })(name),
}

/** The few kinds of column that tables are made of. Services see every dialect through PostgreSQL's types. */
export type ColumnKit = typeof postgresKit

// The two dialects' builders have the same methods, and Drizzle picks the SQL by what they really are.
export const sqliteKit = {
  table: sqlite.sqliteTable,
  index: sqlite.index,
  uniqueIndex: sqlite.uniqueIndex,
  primaryKey: sqlite.primaryKey,
  text: (name: string) => sqlite.text(name),
  whole: (name: string) => sqlite.integer(name),
  fraction: (name: string) => sqlite.real(name),
  flag: (name: string) => sqlite.integer(name, { mode: 'boolean' }),
  json: (name: string) => sqlite.text(name, { mode: 'json' }),
} satisfies Record<keyof ColumnKit, unknown> as unknown as ColumnKit
