import type Sqlite from 'better-sqlite3'
import type pg from 'pg'
import { refuseNewer, type Migrations } from './migrations'
import { postgresVersionOf, withPostgres } from './postgres-connection'
import { migrateSqlite, tablesOf, writeWhole, type Table } from './sqlite-file'
import { openSqliteFile } from './driver'

const ROWS_AT_ONCE = 500

const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(', ')

async function readTable(client: pg.Client, file: Sqlite.Database, { name, columns }: Table): Promise<void> {
  const insert = file.prepare(
    `INSERT INTO "${name}" (${quoted(columns)}) VALUES (${columns.map(() => '?').join()})`,
  )
  await client.query(`DECLARE copying CURSOR FOR SELECT ${quoted(columns)} FROM "${name}"`)
  for (let more = true; more;) {
    const { rows } = await client.query<unknown[]>({
      text: `FETCH ${ROWS_AT_ONCE} FROM copying`,
      rowMode: 'array',
    })
    for (const row of rows)
      insert.run(row.map((value) => (typeof value === 'boolean' ? Number(value) : value)))
    more = rows.length === ROWS_AT_ONCE
  }
  await client.query('CLOSE copying')
}

/** Writes one moment of a PostgreSQL arcade as a SQLite file, so that a backup is the same thing for both. */
export function postgresToFile(url: string, path: string, migrations: Migrations): Promise<void> {
  return withPostgres(url, 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY', async (client) => {
    const version = await postgresVersionOf(client)
    if (version === 0) throw new Error('There is no arcade in the database at DATABASE_URL.')
    refuseNewer('The database at DATABASE_URL', version, migrations.postgresql)
    await writeWhole(path, async (partial) => {
      const file = openSqliteFile(partial)
      try {
        migrateSqlite(file, migrations.sqlite.slice(0, version))
        file.exec('BEGIN')
        for (const table of tablesOf(file)) await readTable(client, file, table)
        file.exec('COMMIT')
      } finally {
        file.close()
      }
    })
  })
}

async function writeRows(client: pg.Client, { name, columns }: Table, rows: unknown[][]): Promise<void> {
  if (rows.length === 0) return
  const places = rows.map(
    (row, index) => `(${row.map((_, column) => `$${index * row.length + column + 1}`).join()})`,
  )
  await client.query(`INSERT INTO "${name}" (${quoted(columns)}) VALUES ${places.join()}`, rows.flat())
}

/** Replaces every row in PostgreSQL with a file's. Both must be at the same version. */
export async function fileToPostgres(file: Sqlite.Database, client: pg.Client): Promise<void> {
  const tables = tablesOf(file)
  await client.query(`TRUNCATE ${quoted(tables.map(({ name }) => name))}`)
  for (const table of tables) {
    const rows: unknown[][] = []
    for (const row of file
      .prepare<[], unknown[]>(`SELECT ${quoted(table.columns)} FROM "${table.name}"`)
      .raw()
      .iterate()) {
      if (rows.push(row) === ROWS_AT_ONCE) await writeRows(client, table, rows.splice(0))
    }
    await writeRows(client, table, rows)
  }
}
