import { LIMITS } from '@/lib/arcade/protocol/limits'
import { letterAt } from '@/lib/decks/choices'
import { phrase } from '@/lib/language/phrase'
import { MOST_ROWS_READ, tooManyRows, unreadable, type Row, type Table } from '../tables/table'
import type { Look } from './looks'

export interface Cell extends Look {
  /** As the spreadsheet shows it. */
  text: string
  /** The year, if it holds a date. */
  year?: number
  isError?: boolean
}

const NAMED_CELLS = 5
/** A fraction that is taken for a date gets the year in which it was typed. */
const EARLIEST_TYPED_YEAR = 2010

/** "1/4" is as it was typed, and "4 July 1776" was meant as a date. "4-Jan" and "Jan-32" may have been neither. */
function mayBeFraction({ text, year }: Cell): boolean {
  if (year === undefined || /^[1-9]\d?\/[1-9]\d?$/.test(text)) return false
  return year >= EARLIEST_TYPED_YEAR || !text.includes(String(year))
}

function about(addresses: string[], remark: string): string[] {
  const values = { cells: addresses.slice(0, NAMED_CELLS).join(', '), more: addresses.length - NAMED_CELLS }
  const where =
    values.more > 0 ? phrase('Check {cells} and {more} more.', values) : phrase('Check {cells}.', values)
  return addresses.length > 0 ? [`${where} ${remark}`] : []
}

/** Gathers a workbook's cells into tables, within the limits. */
export class Sheets {
  readonly tables: Table[] = []
  #rows = new Map<number, Required<Row>>()
  #dates: string[] = []
  #errors: string[] = []
  #extent = { rows: 0, columns: 0 }
  #cellsBefore = 0

  /** Rows count from 1 and columns from 0. */
  put(number: number, column: number, cell: Cell): void {
    if (!cell.text.trim()) return
    if (!(Number.isInteger(number + column) && number > 0 && column >= 0)) throw new Error('No such cell.')
    this.#extent = {
      rows: Math.max(this.#extent.rows, number),
      columns: Math.max(this.#extent.columns, column + 1),
    }
    if (this.#cellsBefore + this.#extent.rows * this.#extent.columns > LIMITS.workbookCells)
      throw unreadable(
        phrase(
          'That workbook spreads over more than {workbookCells} cells. Copy the rows that you need to a new one.',
          { workbookCells: LIMITS.workbookCells.toLocaleString('en') },
        ),
      )
    const row = this.#rows.get(number) ?? { number, cells: [], looks: [] }
    if (this.#rows.set(number, row).size > MOST_ROWS_READ) throw tooManyRows()
    while (row.cells.length < column) row.cells.push('')
    row.cells[column] = cell.text
    if (cell.emphases.length > 0) row.looks[column] = { emphases: cell.emphases }
    if (mayBeFraction(cell)) this.#dates.push(`${letterAt(column)}${number}`)
    if (cell.isError) this.#errors.push(`${letterAt(column)}${number}`)
  }

  endSheet(): void {
    const rows = [...this.#rows.values()].sort((a, b) => a.number - b.number)
    const width = this.#extent.columns
    for (const { cells } of rows) while (cells.length < width) cells.push('')
    const remarks = [
      ...about(
        this.#dates,
        phrase(
          'The spreadsheet holds a date there. If you typed a fraction such as 1/4, format the cell as text and type it again.',
        ),
      ),
      ...about(
        this.#errors,
        phrase('The spreadsheet shows an error there, in place of what its formula should give.'),
      ),
    ]
    this.tables.push({ separator: null, rows, remarks })
    this.#cellsBefore += this.#extent.rows * width
    ;[this.#rows, this.#dates, this.#errors, this.#extent] = [new Map(), [], [], { rows: 0, columns: 0 }]
  }
}
