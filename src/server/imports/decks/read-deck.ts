import { LIMITS } from '@/lib/arcade/protocol/limits'
import { filled } from '@/lib/decks/deck'
import type { CardOptions, DeckReading } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import { textOfLine, type WordDocument } from '../files/docx'
import { checkSize, readContent } from '../files/read-content'
import { unlessDamaged } from '../files/zip'
import { isEncodingGuessed } from '../tables/encoding'
import { plainLines } from '../tables/plain-lines'
import { tooManyRows, unreadable, type Row, type Table } from '../tables/table'
import { ankiSheet, ankiText } from './anki'
import { likeliestSeparator, splitCards } from './card-text'
import { readCards, type CardSource } from './cards'
import { readGift } from './gift'
import { isMoodleXml, readMoodleXml } from './moodle-xml'
import { readOwnJson, readOwnSheet } from './own-files'
import { inferQuizHeader, withOptions } from './quiz-columns'
import { findQuizHeader, type QuizHeader } from './quiz-header'
import { readQuiz } from './quiz-rows'
import { CSV_SEPARATORS, splitRows } from './records'
import { readSpellingList } from './spelling-list'
import { readWrittenQuiz } from './written-quiz'

const PICTURES_LEFT = phrase('Its pictures were not read. Add them in the editor.')

function checkRows(rows: Row[]): void {
  if (rows.length > LIMITS.importRows) throw tooManyRows()
}

function asCards(source: CardSource, options: CardOptions): DeckReading {
  checkRows(source.rows)
  return readCards(source, options)
}

/** As a quiz if its columns were `found` or the teacher has named choices, and otherwise as cards. */
function readTable(table: Table, found: QuizHeader | undefined, options: CardOptions): DeckReading {
  const { rows } = table
  if (found?.format === 'abacade') return readOwnSheet(rows, found)
  const header = withOptions(found, rows, options)
  if (!header)
    return asCards(
      {
        format: 'list',
        unit: phrase('Row'),
        rows: rows.filter(({ number }) => number >= (found?.row.number ?? 0)),
      },
      options,
    )
  checkRows(rows)
  return readQuiz(table, header)
}

/** The text as a table, by the separator under which `find` sees the most columns. */
function asTable(text: string, find: typeof findQuizHeader, options: CardOptions): DeckReading | undefined {
  const [found] = CSV_SEPARATORS.flatMap((separator) => {
    const header = find(splitRows(text, { separator, isSample: true }))
    return header ? { separator, header } : []
  }).sort((a, b) => b.header.width - a.header.width)
  return found && readTable({ ...found, rows: splitRows(text, found) }, found.header, options)
}

function asList(text: string, options: CardOptions): DeckReading {
  if (!options.choiceColumns?.length) {
    const cards = asCards(splitCards(text, options), options)
    const isCorrected = Object.values(options).some((option) => option !== undefined)
    return (isCorrected ? undefined : readSpellingList(text, cards.items.length)) ?? cards
  }
  const separator = options.betweenSides ?? likeliestSeparator(text)
  return readTable({ separator, rows: splitRows(text, { separator }) }, undefined, options)
}

function readText(written: string, options: CardOptions): DeckReading {
  // The first line may be Excel's way of naming the separator.
  const text = plainLines(written).replace(/^"?sep=.*/i, '')
  if (!text.trim()) throw unreadable(phrase('That is empty.'))
  const headed = asTable(text, findQuizHeader, options)
  if (headed) return headed
  const anki = ankiText(text, options)
  if (anki) return asCards(anki, options)
  return (
    readGift(text) ??
    asTable(text, inferQuizHeader, options) ??
    readWrittenQuiz(text) ??
    asList(text, options)
  )
}

function readSheet(table: Table, options: CardOptions): DeckReading {
  const { rows } = table
  const header = findQuizHeader(rows)
  if (header) return readTable(table, header, options)
  if (
    rows.some(
      ({ cells, looks }) => filled(cells).length > 1 || looks?.some(({ pictures }) => pictures?.length),
    )
  ) {
    const anki = ankiSheet(rows)
    return anki ? asCards(anki, options) : readTable(table, inferQuizHeader(rows), options)
  }
  // A text file that a spreadsheet has opened into one column.
  const lines = rows.map(
    ({ number, cells }, at) => '\n'.repeat(number - (rows[at - 1]?.number ?? 1)) + cells.join(''),
  )
  return readText(lines.join(''), options)
}

/** The table with the most questions, among those with a quiz's header if there are any. */
const ONLY_ONE = {
  sheet: phrase('Only sheet {number} of {count} was read. To bring another, paste its cells.'),
  table: phrase('Only table {number} of {count} was read. To bring another, paste its cells.'),
}

function readBest(tables: Table[], noun: 'sheet' | 'table', options: CardOptions): DeckReading {
  const sheets = tables.filter(({ rows }) => rows.length > 0)
  const quizzes = sheets.filter(({ rows }) => findQuizHeader(rows))
  const candidates = quizzes.length > 0 ? quizzes : sheets
  // The teacher's corrections are to the one that was shown, and must not bring up another.
  const sizes = candidates.map((table) => (candidates.length > 1 ? readSheet(table, {}).items.length : 0))
  const table = candidates[sizes.indexOf(Math.max(...sizes))]
  if (!table) throw unreadable(phrase('That is empty.'))
  const reading = readSheet(table, options)
  reading.remarks.push(...(table.remarks ?? []))
  if (sheets.length > 1)
    reading.remarks.push(
      phrase(ONLY_ONE[noun], {
        number: tables.indexOf(table) + 1,
        count: tables.length,
      }),
    )
  return reading
}

/** Its tables or its text, whichever gives more. */
function readDocument({ lines, tables }: WordDocument, options: CardOptions): DeckReading {
  const prose = lines
    .filter(({ tableRow }) => tableRow === undefined)
    .map(textOfLine)
    .join('\n')
  const written = readWrittenQuiz(lines)
  const tabled = tables.length > 0 ? readBest(tables, 'table', {}) : undefined
  const isQuizTable = tabled?.format !== 'list' && (tabled?.items.length ?? 0) > (written?.items.length ?? 0)
  if (written && !isQuizTable) return written
  const listed = prose.trim() || !tabled ? readText(prose, tabled ? {} : options) : undefined
  if (listed && (!tabled || listed.items.length > Math.max(...tables.map(({ rows }) => rows.length)))) {
    const reading = tabled ? readText(prose, options) : listed
    if (tabled)
      reading.remarks.push(phrase("The document's tables were not read. To bring one, paste its cells."))
    if (lines.some(({ pictures }) => pictures.length > 0)) reading.remarks.push(PICTURES_LEFT)
    return reading
  }
  const reading = readBest(tables, 'table', options)
  if (listed) reading.remarks.push(phrase("Only the document's table was read, and not the text round it."))
  return reading
}

async function readFile(bytes: Uint8Array, options: CardOptions): Promise<DeckReading> {
  checkSize(bytes)
  const own = readOwnJson(bytes)
  if (own) return own
  if (isMoodleXml(bytes)) return unlessDamaged(() => readMoodleXml(bytes))
  const content = await readContent(bytes)
  if (content.kind === 'document') return readDocument(content, options)
  if (content.kind === 'anki') {
    const { readAnkiPackage } = await import('./anki-package')
    return unlessDamaged(() => readAnkiPackage(content.parts, options))
  }
  if (content.kind === 'workbook') {
    const reading = readBest(content.tables, 'sheet', options)
    // A maker's template has only its logo.
    if (content.hasPictures && ['table', 'list'].includes(reading.format)) reading.remarks.push(PICTURES_LEFT)
    return reading
  }
  const reading = readText(content.text, options)
  if (isEncodingGuessed(bytes))
    reading.remarks.push(phrase('If any letters look wrong, save the file as .xlsx or "CSV UTF-8".'))
  return reading
}

/** The questions in a file, whose format is told by its content. It throws a `RefusalError` if none of it can be read. */
export async function readDeck(bytes: Uint8Array, options: CardOptions = {}): Promise<DeckReading> {
  const reading = await readFile(bytes, options)
  if (reading.items.length > LIMITS.importRows) throw tooManyRows()
  if (reading.items.length === 0) reading.remarks.unshift(phrase('No questions found.'))
  return reading
}
