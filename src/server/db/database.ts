import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core'
import type { Tables } from './tables'

/** Drizzle's query builders. Use only what SQLite and PostgreSQL have in common. */
export type Queries = Pick<PgDatabase<PgQueryResultHKT>, 'select' | 'insert' | 'update' | 'delete' | '$count'>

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
  /** Other servers may be using it too. */
  isShared: boolean
  /** For single statements. Inside a transaction use the one it hands you: this one would wait for its end. */
  query: Queries
  /**
   * Transactions with the same `about` run one at a time, on every server, so one can read and then write.
   * Name what it is about, such as `pupil:ID`, where it is frequent; all the rest share one turn.
   */
  transaction<Value>(work: Work<Value>, about?: string): Promise<Value>
  /** The path of every move, with statements of its own. `also` joins the same transaction. With no promise, it is done. */
  appendEntries(rows: readonly EntryRow[], also: readonly Work[]): Promise<void> | undefined
  close(): Promise<void>
}

function codesOf(fault: unknown): string {
  if (!(fault instanceof Error)) return ''
  return `${'code' in fault ? String(fault.code) : ''} ${codesOf(fault.cause)}`
}

/** The database is full, locked, unreachable or shutting down, as opposed to refusing one statement. */
export function isOutage(fault: unknown): boolean {
  const isTimeout = (error: unknown): boolean =>
    error instanceof Error &&
    (/^(Connection terminated|Query read timeout|timeout exceeded)/.test(error.message) ||
      isTimeout(error.cause))
  return (
    /\b(SQLITE_(FULL|IOERR|BUSY|READONLY|CANTOPEN)|E[A-Z]{4,}\b|(08|53|57|58)\w{3}\b|25006\b)/.test(
      codesOf(fault),
    ) || isTimeout(fault)
  )
}

/** On PostgreSQL, a row with that key is there already. */
export function isDuplicate(fault: unknown): boolean {
  return /\b23505\b/.test(codesOf(fault))
}
