import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core'
import type { Tables } from './tables'

/** Drizzle's query builders. Use only what SQLite and PostgreSQL have in common. */
export type Queries = Pick<PgDatabase<PgQueryResultHKT>, 'select' | 'insert' | 'update' | 'delete'>

export type Work<Value = void> = (transaction: Queries) => Promise<Value>

export interface EntryRow {
  sessionId: string
  revision: number
  moveKey: string | null
  /** As JSON. */
  entry: string
}

export interface Database {
  tables: Tables
  /** For single statements. Inside a transaction use the one it hands you: this one would wait for its end. */
  query: Queries
  transaction<Value>(work: Work<Value>): Promise<Value>
  /** The path of every move, with statements of its own. `also` joins the same transaction. */
  appendEntries(rows: readonly EntryRow[], also: readonly Work[]): Promise<void>
  close(): Promise<void>
}
