import { sql, type SQL } from 'drizzle-orm'
import type { Queries } from './database'
import type { Tables } from './tables'

/**
 * A statement that is built once for each connection. Building one costs Drizzle several times what running it
 * costs SQLite, so those on the path of every game are made this way, with placeholders.
 */
export function prepared<Statement>(
  name: string,
  build: (queries: Queries, tables: Tables) => { prepare(name: string): Statement },
): (queries: Queries, tables: Tables) => Statement {
  const built = new WeakMap<Queries, Statement>()
  return (queries, tables) => {
    const statement = built.get(queries) ?? build(queries, tables).prepare(name)
    built.set(queries, statement)
    return statement
  }
}

/** A placeholder for each of these columns, named after it. Its value reaches the database as it is given. */
export function placeholders<const Name extends string>(...names: Name[]): Record<Name, SQL> {
  // Object.fromEntries forgets which keys it was given.
  return Object.fromEntries(names.map((name) => [name, sql`${sql.placeholder(name)}`])) as Record<Name, SQL>
}
