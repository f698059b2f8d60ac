import Papa from 'papaparse'
import { phrase } from '@/lib/language/phrase'
import { plainLines } from './plain-lines'
import { filledRows, unreadable, type Table } from './table'

/** In a tie the earlier wins: a comma is the likeliest to be part of a cell. */
const SEPARATORS = ['\t', ';', '|', ',']
const SAMPLE_ROWS = 200

/** How many rows a separator splits into the same number of cells. */
function consistency(text: string, delimiter: string): number {
  const { data } = Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: SAMPLE_ROWS })
  const widths = data.map(({ length }) => length).filter((width) => width > 1)
  return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length))
}

function likeliestSeparator(text: string): string {
  const scores = SEPARATORS.map((separator) => consistency(text, separator))
  const best = Math.max(...scores)
  return (best > 0 && SEPARATORS[scores.indexOf(best)]) || ','
}

export function readTextTable(written: string): Table {
  const lines = plainLines(written)
  // Excel's way of naming the separator.
  const [hint = '', named] = /^"?sep=(.)"?.*/i.exec(lines) ?? []
  const unhinted = lines.slice(hint.length)
  const separator = named ?? likeliestSeparator(unhinted)
  // A quote only opens a cell when it comes first, and people type a space before it.
  const text = unhinted.replace(/(^|[,;|\t]) +(?="[^"\n]*" *(?:[,;|\t]|$))/gm, '$1')
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' })
  const broken = errors.find(({ type }) => type === 'Quotes')
  if (broken) {
    throw unreadable(
      phrase(
        'Row {number} has a quotation mark that is not closed at the end of its cell. Close it or remove it.',
        { number: (broken.row ?? 0) + 1 },
      ),
    )
  }
  return { separator, rows: filledRows(data) }
}
