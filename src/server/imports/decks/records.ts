import { phrase } from '@/lib/language/phrase'
import { MOST_ROWS_READ, tooManyRows, unreadable, type Row } from '../tables/table'

export const CSV_SEPARATORS = ['\t', ';', '|', ',']
export const SAMPLE_ROWS = 200
const SAMPLE_LENGTH = 100_000
/** The size of Excel's grid, which no real file's empty cells go past. */
const GRID = { rows: 1_048_577, columns: 16_384 }

export interface TextRow extends Row {
  /** Where it starts in the file, which differs from its number after a cell of several lines. */
  line: number
  /** Those of its cells that were in quotation marks. */
  quoted: string[]
}

interface Splitting {
  separator: string
  /** Otherwise a quotation mark is only text. */
  hasQuotes?: boolean
  ending?: string
  /** Stops after the first rows. */
  isSample?: boolean
}

/** Puts back together what a comma in a sentence split, if that leaves `width` cells. People type a space after such a comma. */
export function rejoined(cells: string[], width?: number): string[] {
  const joined: string[] = []
  for (const cell of cells)
    joined.push(/^ \S/.test(cell) && joined.length > 0 ? `${joined.pop()},${cell}` : cell)
  return width === undefined || joined.length === width ? joined : cells
}

const asPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** Where the quoted cell that opens at `start` closes, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at
}

/**
 * The filled rows of a text. A CSV parser runs on through the rows after a stray quotation mark, and takes no separator
 * of a teacher's own. Here, a mark that does not wrap a whole cell is part of its text.
 */
export function splitRows(
  whole: string,
  { separator, hasQuotes = true, ending = '\n', isSample }: Splitting,
): TextRow[] {
  const text = isSample ? whole.slice(0, SAMPLE_LENGTH) : whole
  const stops = [separator, ending]
    .sort((a, b) => b.length - a.length)
    .map(asPattern)
    .join('|')
  const [opening, closing, stop] = [
    / {0,8}"/y,
    new RegExp(` *?(${stops}|$)`, 'y'),
    new RegExp(`(${stops}|$)`, 'g'),
  ]
  const matchAt = (pattern: RegExp, at: number): RegExpExecArray | null =>
    Object.assign(pattern, { lastIndex: at }).exec(text)
  const rows: TextRow[] = []
  let row: TextRow = { number: 1, line: 1, cells: [], quoted: [] }
  for (let at = 0; at <= text.length;) {
    const close = hasQuotes && matchAt(opening, at) ? closingQuote(text, opening.lastIndex) : -1
    const closed = close >= 0 && matchAt(closing, close + 1)
    const end = closed || matchAt(stop, at)
    if (!end) break
    const cell = closed
      ? text.slice(opening.lastIndex, close).replaceAll('""', '"')
      : text.slice(at, end.index)
    row.cells.push(cell)
    if (closed) row.quoted.push(cell)
    at = end[1] ? end.index + end[0].length : Infinity
    if (!isSample && row.cells.length > GRID.columns)
      throw unreadable(
        phrase('Row {number} has more than {columns} cells. Put each question on a row of its own.', {
          number: row.number,
          columns: GRID.columns.toLocaleString('en'),
        }),
      )
    if (end[1] === separator) continue
    if (row.cells.some((written) => written.trim())) rows.push(row)
    if (isSample && rows.length === SAMPLE_ROWS) break
    if (rows.length > MOST_ROWS_READ || row.number > GRID.rows) throw tooManyRows()
    row = {
      number: row.number + 1,
      line: row.line + row.quoted.join().split('\n').length,
      cells: [],
      quoted: [],
    }
  }
  return rows
}
