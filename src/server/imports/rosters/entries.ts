import { phrase } from '@/lib/language/phrase'
import { headerKey, type Row, type Table } from '../tables/table'
import { isPerson, type Header } from './columns'
import { isCapitalised, isSuffix, tidy, wholeName, type Name } from './names'

/** What one row gave. A `problem` is a fixed sentence, and never quotes the row. */
export interface Entry {
  row: number
  name?: Name
  problem?: string
  isLeftOut?: boolean
}

const SUMMARY = /^(date|duedate|points(possible)?|maxpoints|(class)?average|totals?)\d*(pupils?|students?)?$/
const TITLE =
  /^#|:$|^(mrs?|ms|miss|dr)\b|^\d{1,2}[a-z]{1,2}$|^(spring|summer|autumn|fall|winter) 20\d\d$|\b(teacher|term|semester|class|classroom|roster|register|list|year|grade(rs)?|period|room|school|students|pupils|report|export(ed)?|generated|klasse|classe|clase)\b/i
const PUPIL_ROLE = /^(students?|pupils?|learners?)?$/

const filled = (cells: string[]): string[] => cells.filter((cell) => cell.trim() !== '')
const isSummary = (row: Row, rows: Row[]): boolean =>
  SUMMARY.test(headerKey(filled(row.cells)[0] ?? '')) && !isPerson(row, rows)

const isTitle = ({ cells }: Row): boolean =>
  TITLE.test(
    cells
      .join(' ')
      .replace(/^#\d|\S*@\S*/g, '')
      .trim(),
  )

/** No pupil may vanish because a later row was taken for a header. */
export function namesAbove({ row: header }: Header, { rows }: Table): Entry[] {
  return rows
    .filter(
      (row) =>
        row.number < header.number && !isTitle(row) && filled(row.cells).map(tidy).every(isCapitalised),
    )
    .map(({ number }) => ({
      row: number,
      problem: phrase('It is above the header in row {number}, so it was left out.', {
        number: header.number,
      }),
    }))
}

function nameless({ number, cells }: Row): Entry[] {
  if (/^\d{1,3}[.)]?$/.test(cells.join('').trim())) return []
  const hasAddress = cells.some((cell) => cell.includes('@'))
  return [
    {
      row: number,
      problem: hasAddress ? phrase('It has an email address, but no name.') : phrase('It has no name.'),
    },
  ]
}

function underHeader(row: Row, { columns, row: headerRow }: Header, separator: string | null): Entry[] {
  const at = (column: number | undefined): string =>
    column === undefined ? '' : (row.cells[column] ?? '').trim()
  const leftOut = (problem?: string): Entry[] => [{ row: row.number, isLeftOut: true, problem }]
  if (!PUPIL_ROLE.test(headerKey(at(columns.role))) && columns.id !== undefined) return leftOut()
  if (/^(teacher|aide|parent|guardian|admin)/.test(headerKey(at(columns.role)))) return leftOut()
  if (headerKey(at(columns.status)) === 'tobedeleted')
    return leftOut(phrase('This pupil is marked to be deleted.'))
  if (/^(false|no|0|falsch|faux|falso)$/i.test(at(columns.enabled)))
    return leftOut(phrase('This pupil is not enabled.'))

  const extraCells = row.cells.length - headerRow.cells.length
  const { whole } = columns
  // "Silva, Ana" without quotes spills into the next cell.
  const spills =
    whole !== undefined && separator === ',' && extraCells > 0 && row.cells[whole + 1]?.startsWith(' ')
  if (!spills && filled(row.cells.slice(headerRow.cells.length)).length > 0 && columns.id !== undefined)
    return [
      { row: row.number, problem: phrase('It has more cells than the header, so its name cannot be told.') },
    ]

  // Beside "Vorname" or "Prénom", "Name" is the family name; beside "Surname", the given one.
  const split = columns.given !== undefined || (columns.family !== undefined && !at(whole).includes(' '))
  const name = split
    ? { given: tidy(at(columns.given ?? whole)), family: tidy(at(columns.family ?? whole)) }
    : wholeName(spills ? `${at(whole)},${at(whole + 1)}` : at(whole))
  if (name.given) return [{ row: row.number, name }]
  return name.family
    ? [{ row: row.number, problem: phrase('It has a family name, but no first name.') }]
    : nameless(row)
}

/** The rows below a header that has a column of names. */
export function entriesUnder(header: Header, { rows, separator }: Table): Entry[] {
  const keyOf = ({ cells }: Row): string => cells.map(headerKey).join()
  const headerKeys = keyOf(header.row)
  return rows
    .filter((row) => row.number > header.row.number && !isSummary(row, rows) && keyOf(row) !== headerKeys)
    .flatMap((row) => underHeader(row, header, separator))
}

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
  if (isFamilyFirst(at)) {
    const hasMore = texts.slice(at + 2).some((more) => isCapitalised(more) && !isSuffix(more))
    return [{ row: row.number, name: wholeName(`${text},${next}`), ...(hasMore && { problem: MORE_NAMES }) }]
  }
  if (/[ ,]/.test(text) || !isCapitalised(next)) return [{ row: row.number, name: wholeName(text) }]
  return [{ row: row.number, name: { given: text, family: next }, problem: TWO_COLUMNS }]
}

const MORE_NAMES = phrase(
  'It was read as one pupil, family name first. If it is several, put each on a line of their own.',
)
const TWO_COLUMNS = phrase(
  'With no header, the first column was read as first names. If that is wrong, add a row above that says "Last name" and "First name".',
)

/** Names that run on, as in "Ana, Ben, Cy and Dee". Several lines of one length are a table instead. */
function inRun({ rows, separator }: Table): Entry[] | undefined {
  const lines = rows.map(({ cells }) => filled(cells).filter((cell) => !isSuffix(cell.trim())))
  const lengths = lines.map(({ length }) => length)
  const isRagged = separator === ',' && new Set(lengths).size > 1
  const areFull = lengths.slice(0, Math.max(1, lines.length - 1)).every((length) => length > 2)
  if (!areFull || !(lines.length === 1 || isRagged) || !lines.flat().every(tidy)) return undefined
  return rows.flatMap(({ number }, at) =>
    filled((lines[at] ?? []).flatMap((cell) => cell.split(/ (?:and|&) /))).map((text) => ({
      row: number,
      name: wholeName(text),
    })),
  )
}

/** Names with no header: one on each line, or one after another. */
export function entriesInList(table: Table): Entry[] {
  const run = inRun(table)
  if (run) return run
  const { rows, separator } = table
  const firstName = rows.findIndex(
    (row) => !isTitle(row) || filled(row.cells).length > 2 || isPerson(row, rows),
  )
  const titles = rows.slice(0, Math.max(firstName, 0))
  const entries = rows
    .slice(titles.length)
    .filter((row) => !isSummary(row, rows))
    .flatMap((row) => inList(row, separator))
  const doubted = entries.find(({ problem }) => problem === TWO_COLUMNS)
  return [
    ...titles.map(({ number }) => ({
      row: number,
      problem: phrase('It reads like a title, so it was left out.'),
    })),
    ...entries.map((entry) =>
      entry.problem === TWO_COLUMNS && entry !== doubted ? { row: entry.row, name: entry.name } : entry,
    ),
  ]
}
