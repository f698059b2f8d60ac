import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Look } from '../files/looks'

export interface Row {
  /** As a spreadsheet shows it: from 1, counting empty rows. */
  number: number
  /** As written, with their outer spaces. */
  cells: string[]
  /** By column, for those cells of a workbook or a document that have any. */
  looks?: Look[]
}

/** One sheet of a workbook, or a text file. Empty rows are left out. */
export interface Table {
  /** Null in a workbook. */
  separator: string | null
  rows: Row[]
  /** About cells that may not hold what was typed. */
  remarks?: string[]
}

export function filledRows(grid: string[][]): Row[] {
  return grid
    .map((cells, index) => ({ number: index + 1, cells }))
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''))
}

/** A header's text without case, accents, spaces, punctuation or notes in brackets. */
export function headerKey(cell: string): string {
  return cell
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\([^()]*\)|\[[^[\]]*\]/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
}

/** A is 1 and B is 2, in either case. */
export const positionOfLetter = (letter: string): number => parseInt(letter, 36) - 9

/** Why a whole file cannot be read. It never quotes the file. */
export function unreadable(message: string): RefusalError {
  return new RefusalError(refusal('malformed', message))
}

/** A reader gives up here, which leaves room for the two rows above an exported deck of the greatest size. */
export const MOST_ROWS_READ = LIMITS.importRows + 2

export function tooManyRows(): RefusalError {
  return unreadable(
    phrase('That has more than {importRows} rows. Keep only those that you need.', {
      importRows: LIMITS.importRows.toLocaleString('en'),
    }),
  )
}
