import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { RosterReading } from '@/lib/classes/roster-reading'
import { phrase } from '@/lib/language/phrase'
import { nameSchema } from '@/lib/players/name'
import { textOfLine } from '../files/docx'
import { readContent } from '../files/read-content'
import { tooManyRows, unreadable, type Table } from '../tables/table'
import { readTextTable } from '../tables/text-table'
import { findHeader, hasNames } from './columns'
import { entriesInList, entriesUnder, namesAbove, type Entry } from './entries'
import { displayNames, isTestStudent } from './names'

/** A mail program lists people as `Ana <address>; Ben <address>`. */
const oneRecipientALine = (text: string): string =>
  text
    .replace(/(?<=@[^\s<>]{1,100}>)[,;] *(?=[^<>\n]{1,100}<[^\s<>]{1,100}@)/g, '\n')
    .replace(/^"([^"\n]{1,100})" ?(?=<)/gm, '$1 ')

/** A workbook's filled sheets, a document's tables and then its text, or a text file as one table. */
async function readTables(bytes: Uint8Array): Promise<Table[]> {
  const content = await readContent(bytes)
  if (content.kind === 'anki') throw unreadable(phrase('That is an Anki package, and not a class list.'))
  const prose =
    content.kind === 'document' ? content.lines.filter(({ tableRow }) => tableRow === undefined) : []
  const typed = readTextTable(
    oneRecipientALine(content.kind === 'text' ? content.text : prose.map(textOfLine).join('\n')),
  )
  const drawn = content.kind === 'text' ? [] : content.tables
  // Above a document's table is its title, and above its list perhaps a small table.
  const isList = drawn.every(({ rows }) => rows.length < typed.rows.length)
  const tables = (isList ? [typed, ...drawn] : drawn).filter(({ rows }) => rows.length > 0)
  if (tables.some(({ rows }) => rows.length > LIMITS.importRows)) throw tooManyRows()
  if (tables.length === 0) throw unreadable(phrase('That is empty.'))
  return tables
}

function entriesOf(table: Table): Entry[] {
  const header = findHeader(table.rows)
  if (!header) return entriesInList(table)
  if (!hasNames(header.columns)) {
    throw unreadable(
      phrase(
        'Row {number} is a header, but no column in it is called "Name", "First name" or "givenName". Rename the column that holds the names.',
        { number: header.row.number },
      ),
    )
  }
  const below = table.rows.filter(({ number }) => number > header.row.number)
  return [
    ...namesAbove(header, table),
    ...(header.row.cells.length > 1 ? entriesUnder(header, table) : entriesInList({ ...table, rows: below })),
  ]
}

/** The display names in a class list. Nothing else of the file is in the result, or in a `RefusalError` that it throws. */
export async function readRoster(bytes: Uint8Array): Promise<RosterReading> {
  const tables = await readTables(bytes)
  const table = tables.find(({ rows }) => hasNames(findHeader(rows)?.columns ?? {})) ?? tables[0]
  const entries = (table ? entriesOf(table) : []).map((entry): Entry =>
    entry.name && isTestStudent(entry.name) ? { row: entry.row, isLeftOut: true } : entry,
  )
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
  if (pupils.length + problems.length + leftOut === 0)
    throw unreadable(phrase('No names were found in that.'))
  return {
    pupils,
    problems: problems.sort((a, b) => a.row - b.row),
    leftOut,
    otherSheets: tables.length - 1,
  }
}
