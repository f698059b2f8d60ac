import Papa from 'papaparse'

export type Cell = string | number | null

/** What starts a formula, in any width and after any spaces. */
const FORMULA = /^[\t\r]|^\s*[=+\-@＝＋－＠]/
/** Without it, Excel reads UTF-8 in the computer's own encoding. */
const BYTE_ORDER_MARK = '\ufeff'

/** Text that would be a formula gets an apostrophe before it. Numbers stay numbers, and null is an empty cell. */
export function toCsv(rows: Cell[][]): string {
  const quotes = (cell: unknown): boolean => typeof cell === 'string'
  return `${BYTE_ORDER_MARK}${Papa.unparse(rows, { escapeFormulae: FORMULA, quotes })}\r\n`
}

/** The title may be anything that a user typed. */
export function csvName(title: string): string {
  return `${title.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'report'}.csv`
}
