import { headerKey, type Row, type Table } from '../tables/table'
import type { Header } from './columns'
import { tidy, wholeName, type Name } from './names'

/** What one row gave. A `problem` is a fixed sentence, and never quotes the row. */
export interface Entry {
  row: number
  name?: Name
  problem?: string
  isLeftOut?: boolean
}

const SUMMARY = /^(date|duedate|points(possible)?|maxpoints|(class)?average|totals?)\d*$/
const TITLE =
  /^#|:$|\b(class|classroom|roster|register|list|year|grade|period|room|school|students|pupils|report|export(ed)?|generated|klasse|classe|clase)\b/i
const PUPIL_ROLE = /^(students?|pupils?|learners?)?$/

const filled = (cells: string[]): string[] => cells.filter((cell) => cell.trim() !== '')
const isSummary = ({ cells }: Row): boolean => SUMMARY.test(headerKey(filled(cells)[0] ?? ''))

function nameless({ number, cells }: Row): Entry[] {
  if (/^\d{1,3}[.)]?$/.test(cells.join('').trim())) return []
  const hasAddress = cells.some((cell) => cell.includes('@'))
  return [{ row: number, problem: hasAddress ? 'It has an email address, but no name.' : 'It has no name.' }]
}

function underHeader(row: Row, { columns, row: headerRow }: Header, separator: string | null): Entry[] {
  const at = (column: number | undefined): string =>
    column === undefined ? '' : (row.cells[column] ?? '').trim()
  const leftOut = (problem?: string): Entry[] => [{ row: row.number, isLeftOut: true, problem }]
  if (!PUPIL_ROLE.test(headerKey(at(columns.role))) && columns.id !== undefined) return leftOut()
  if (/^(teacher|aide|parent|guardian|admin)/.test(headerKey(at(columns.role)))) return leftOut()
  if (headerKey(at(columns.status)) === 'tobedeleted') return leftOut('This pupil is marked to be deleted.')
  if (/^(false|no|0|falsch|faux|falso)$/i.test(at(columns.enabled)))
    return leftOut('This pupil is not enabled.')

  const extraCells = row.cells.length - headerRow.cells.length
  const { whole } = columns
  // "Silva, Ana" without quotes spills into the next cell.
  const spills =
    whole !== undefined && separator === ',' && extraCells > 0 && row.cells[whole + 1]?.startsWith(' ')
  if (!spills && filled(row.cells.slice(headerRow.cells.length)).length > 0 && columns.id !== undefined)
    return [{ row: row.number, problem: 'It has more cells than the header, so its name cannot be told.' }]

  // Beside "Vorname" or "Prénom", "Name" is the family name; beside "Surname", the given one.
  const split = columns.given !== undefined || (columns.family !== undefined && !at(whole).includes(' '))
  const name = split
    ? { given: tidy(at(columns.given ?? whole)), family: tidy(at(columns.family ?? whole)) }
    : wholeName(spills ? `${at(whole)},${at(whole + 1)}` : at(whole))
  if (name.given) return [{ row: row.number, name }]
  return name.family
    ? [{ row: row.number, problem: 'It has a family name, but no first name.' }]
    : nameless(row)
}

/** The rows below a header that has a column of names. */
export function entriesUnder(header: Header, { rows, separator }: Table): Entry[] {
  const keyOf = ({ cells }: Row): string => cells.map(headerKey).join()
  const headerKeys = keyOf(header.row)
  return rows
    .filter((row) => row.number > header.row.number && !isSummary(row) && keyOf(row) !== headerKeys)
    .flatMap((row) => underHeader(row, header, separator))
}

const isCapitalised = (text: string): boolean => /^[\p{Lu}\p{Lo}][\p{L}\p{M}'’. -]*$/u.test(text)

/** With no header to say what the other cells are, only one of them is taken, and at most an initial from the next. */
function inList(row: Row, separator: string | null): Entry[] {
  const texts = row.cells.map(tidy)
  const capitalised = texts.findIndex((text) => isCapitalised(text.replace(',', '')))
  const isFamilyFirst = (at: number): boolean =>
    separator === ',' &&
    /^ +[\p{L} '’.\p{M}-]+$/u.test(` ${texts[at + 1] ?? ''}`) &&
    Boolean(texts[at + 1] && row.cells[at + 1]?.startsWith(' '))
  const first = texts.findIndex(Boolean)
  if (first < 0 || (capitalised < 0 && row.cells.slice(0, first).join().includes('@'))) return nameless(row)
  const at = isFamilyFirst(first) || capitalised < 0 ? first : capitalised
  const [text = '', next = ''] = texts.slice(at)
  if (isFamilyFirst(at)) return [{ row: row.number, name: wholeName(`${text},${next}`) }]
  if (/[ ,]/.test(text) || !isCapitalised(next)) return [{ row: row.number, name: wholeName(text) }]
  return [{ row: row.number, name: { given: text, family: next }, problem: TWO_COLUMNS }]
}

const TWO_COLUMNS =
  'With no header, the first column was read as first names. If that is wrong, add a row above that says "Last name" and "First name".'

/** Names with no header: one on each line, or all on one. */
export function entriesInList({ rows, separator }: Table): Entry[] {
  const [only] = rows
  if (only && rows.length === 1 && filled(only.cells).length > 2 && filled(only.cells).every(tidy))
    return filled(only.cells).map((cell) => ({ row: only.number, name: wholeName(cell) }))
  const firstName = rows.findIndex(
    ({ cells }) =>
      !TITLE.test(
        cells
          .join(' ')
          .replace(/^#\d|\S*@\S*/g, '')
          .trim(),
      ) || filled(cells).length > 2,
  )
  const titles = rows.slice(0, Math.max(firstName, 0))
  const entries = rows
    .slice(titles.length)
    .filter((row) => !isSummary(row))
    .flatMap((row) => inList(row, separator))
  const doubted = entries.find(({ problem }) => problem === TWO_COLUMNS)
  return [
    ...titles.map(({ number }) => ({ row: number, problem: 'It reads like a title, so it was left out.' })),
    ...entries.map((entry) =>
      entry.name && entry !== doubted ? { row: entry.row, name: entry.name } : entry,
    ),
  ]
}
