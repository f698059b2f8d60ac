import type { RosterReading } from '@/lib/classes/roster-reading'
import { nameSchema } from '@/lib/players/name'
import { readTables } from '../tables/read-tables'
import { unreadable, type Table } from '../tables/table'
import { findHeader, hasNames } from './columns'
import { entriesInList, entriesUnder, type Entry } from './entries'
import { displayNames } from './names'

/** A mail program lists people as `Ana <address>; Ben <address>`. */
const oneRecipientALine = (text: string): string =>
  text
    .replace(/(?<=@[^\s<>]{1,100}>)[,;] *(?=[^<>\n]{1,100}<[^\s<>]{1,100}@)/g, '\n')
    .replace(/^"([^"\n]{1,100})" ?(?=<)/gm, '$1 ')

function entriesOf(table: Table): Entry[] {
  const header = findHeader(table.rows)
  if (!header) return entriesInList(table)
  if (!hasNames(header.columns)) {
    throw unreadable(
      `Row ${header.row.number} is a header, but no column in it is called "Name", "First name" or "givenName". Rename the column that holds the names.`,
    )
  }
  if (header.row.cells.length > 1) return entriesUnder(header, table)
  return entriesInList({ ...table, rows: table.rows.filter(({ number }) => number > header.row.number) })
}

/** The display names in a class list. Nothing else of the file is in the result, or in a `RefusalError` that it throws. */
export async function readRoster(bytes: Uint8Array): Promise<RosterReading> {
  const tables = await readTables(bytes, oneRecipientALine)
  const table = tables.find(({ rows }) => hasNames(findHeader(rows)?.columns ?? {})) ?? tables[0]
  const entries = table ? entriesOf(table) : []
  const named = entries.flatMap(({ row, name }) => (name ? [{ row, ...name }] : []))
  const shown = displayNames(named)
  const pupils: RosterReading['pupils'] = []
  const problems = entries.flatMap(({ row, problem }) => (problem ? [{ row, message: problem }] : []))
  for (const [index, { row }] of named.entries()) {
    const { data: name, error } = nameSchema.safeParse(shown[index])
    if (name === undefined) problems.push({ row, message: error?.issues[0]?.message ?? '' })
    else pupils.push({ name })
  }
  const leftOut = entries.filter(({ isLeftOut }) => isLeftOut).length
  if (pupils.length + problems.length + leftOut === 0) throw unreadable('No names were found in that.')
  return {
    pupils,
    problems: problems.sort((a, b) => a.row - b.row),
    leftOut,
    otherSheets: tables.length - 1,
  }
}
