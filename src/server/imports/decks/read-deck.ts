import { LIMITS, tooLarge } from '@/lib/arcade/protocol/limits'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { filled } from '@/lib/decks/deck'
import type { CardOptions, DeckReading } from '@/lib/decks/reading'
import { isEncodingGuessed } from '../tables/encoding'
import { plainLines } from '../tables/plain-lines'
import { readContent } from '../tables/read-tables'
import { tooManyRows, unreadable, type Row, type Table } from '../tables/table'
import { ankiSheet, ankiText } from './anki'
import { splitCards } from './card-text'
import { readCards, type CardSource } from './cards'
import { readOwnJson, readOwnSheet } from './own-files'
import { findQuizHeader, type QuizHeader } from './quiz-header'
import { readQuiz } from './quiz-rows'
import { CSV_SEPARATORS, splitRows } from './records'
import { readWrittenQuiz } from './written-quiz'

const ANKI_PACKAGE =
  'That is an Anki package. In Anki, choose File, Export and "Notes in Plain Text", and bring that file.'

function checkRows(rows: Row[]): void {
  if (rows.length > LIMITS.importRows) throw tooManyRows()
}

function underHeader(table: Table, header: QuizHeader): DeckReading {
  if (header.format === 'abacade') return readOwnSheet(table.rows, header)
  checkRows(table.rows)
  return readQuiz(table, header)
}

function asCards(source: CardSource, options: CardOptions): DeckReading {
  checkRows(source.rows)
  return readCards(source, options)
}

function readText(written: string, options: CardOptions): DeckReading {
  // The first line may be Excel's way of naming the separator.
  const text = plainLines(written).replace(/^"?sep=.*/i, '')
  if (!text.trim()) throw unreadable('That is empty.')
  const [found] = CSV_SEPARATORS.flatMap((separator) => {
    const header = findQuizHeader(splitRows(text, { separator, isSample: true }))
    return header ? { separator, header } : []
  }).sort((a, b) => b.header.width - a.header.width)
  if (found) {
    const { separator, header } = found
    return underHeader({ separator, rows: splitRows(text, { separator }) }, header)
  }
  const anki = ankiText(text, options)
  if (anki) return asCards(anki, options)
  return readWrittenQuiz(text) ?? asCards(splitCards(text, options), options)
}

function readSheet(table: Table, options: CardOptions): DeckReading {
  const { rows } = table
  const header = findQuizHeader(rows)
  if (header) return underHeader(table, header)
  if (rows.some(({ cells }) => filled(cells).length > 1))
    return asCards(ankiSheet(rows) ?? { format: 'list', unit: 'Row', rows }, options)
  // A text file that a spreadsheet has opened into one column.
  const lines = rows.map(
    ({ number, cells }, at) => '\n'.repeat(number - (rows[at - 1]?.number ?? 1)) + cells.join(''),
  )
  return readText(lines.join(''), options)
}

/** The sheet with the most questions, among those with a quiz's header if there are any. */
function readWorkbook(tables: Table[], options: CardOptions): DeckReading {
  const sheets = tables.filter(({ rows }) => rows.length > 0)
  const quizzes = sheets.filter(({ rows }) => findQuizHeader(rows))
  const readings = (quizzes.length > 0 ? quizzes : sheets).map((table) => ({
    table,
    ...readSheet(table, options),
  }))
  const [best] = readings.sort((a, b) => b.items.length - a.items.length)
  if (!best) throw unreadable('That is empty.')
  const { table, ...reading } = best
  if (sheets.length > 1)
    reading.remarks.push(
      `Only sheet ${tables.indexOf(table) + 1} of ${tables.length} was read. To bring another, paste its cells.`,
    )
  return reading
}

async function readFile(bytes: Uint8Array, options: CardOptions): Promise<DeckReading> {
  if (bytes.length > LIMITS.importBytes) throw new RefusalError(tooLarge(LIMITS.importBytes))
  const buffer = Buffer.from(bytes)
  if (buffer.indexOf('PK\x03\x04') === 0 && buffer.includes('collection.anki2'))
    throw unreadable(ANKI_PACKAGE)
  const own = readOwnJson(bytes)
  if (own) return own
  const content = await readContent(bytes)
  if (typeof content !== 'string') return readWorkbook(content, options)
  const reading = readText(content, options)
  if (isEncodingGuessed(bytes))
    reading.remarks.push('If any letters look wrong, save the file as .xlsx or "CSV UTF-8".')
  return reading
}

/** The questions in a file, whose format is told by its content. It throws a `RefusalError` if none of it can be read. */
export async function readDeck(bytes: Uint8Array, options: CardOptions = {}): Promise<DeckReading> {
  const reading = await readFile(bytes, options)
  // One row can hold many gaps.
  if (reading.items.length > LIMITS.importRows) throw tooManyRows()
  if (reading.items.length === 0) reading.remarks.unshift('No questions found.')
  return reading
}
