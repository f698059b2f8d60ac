import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { alternativesIn } from '@/lib/questions/marking'
import { letterAt } from '@/lib/decks/choices'
import { filled } from '@/lib/decks/deck'
import type { CardOptions, DeckReading, Format } from '@/lib/decks/reading'
import { MOST_ROWS_READ, tooManyRows, type Row } from '../tables/table'
import { readKey } from './answer-key'
import { findCardHeader } from './card-header'
import { clozeCards, hasCloze } from './cloze'
import { cellAt, everyColumn, examplesOf, fromKey, picturesIn, toReading, type Entry } from './entries'
import { choicesUnder, toBlocks } from './written-blocks'
import { toLine, toPieces } from './written-lines'

/** So many columns with no header are likelier a quiz, whose second column is not its answer. */
const QUIZ_WIDTH = 4
const UNCLEAR = phrase(
  'It has several columns, and no header says which is the answer. Add a header, or choose the columns.',
)

export interface CardSource {
  format: Format
  unit: DeckReading['unit']
  rows: (Row & { doubt?: string })[]
  /** Where the file itself says which columns are content. */
  content?: number[]
  remarks?: string[]
  toText?(cell: string): string
  /** The answer, out of a back that says more. */
  answerOn?(back: string, front: string): string
}

export function toCard(prompt: string, answer: string): Omit<Entry, 'row'> {
  if (/^https?$/.test(prompt) && answer.startsWith('//'))
    return { problem: phrase('It is a link, and links are not read.') }
  if (!answer)
    return {
      problem: prompt
        ? phrase('It has only one side: there is no answer.')
        : phrase('It has no question and no answer.'),
    }
  return {
    item: { kind: 'card', prompt, answers: [answer] },
    ...(alternativesIn(answer).length > 0 && {
      remark: phrase('Where a card has answers such as "big / large", a pupil who types either is right.'),
    }),
  }
}

/** A card with lettered choices on its front, and one of the letters on its back. */
function asChoice(front: string, back: string): Omit<Entry, 'row'> | undefined {
  if (!/^\(?\p{L}([.)]|$)/u.test(back) || front.length > LIMITS.questionTextLength) return undefined
  const [block, another] = toBlocks(toPieces(front.split('\n').map(toLine)))
  if (!block || another || choicesUnder(block)[1]?.label?.kind !== 'letter') return undefined
  const { item, problem } = fromKey(
    readKey(
      back,
      Array.from(block.choices, (choice) => choice?.text ?? ''),
      'place',
    ),
  )
  return { item: item && { ...item, prompt: block.prompt.join('\n') }, problem }
}

const isNumbering = (rows: Row[], column: number | undefined): boolean =>
  rows.length > 1 &&
  rows.every((row, index) => cellAt(row, column).replace(/[.)]$/, '') === String(index + 1))

/** The columns that hold anything, without one that only numbers the rows. */
function usedColumns(rows: Row[]): number[] {
  const paired = rows.filter(({ cells }) => filled(cells).length > 1)
  const used = everyColumn(rows).filter((column) => paired.some((row) => cellAt(row, column)))
  if (used.length < 2) return [0, 1]
  return used.length > 2 && isNumbering(paired, used[0]) ? used.slice(1) : used
}

function headerOf(
  { rows, content }: CardSource,
  { hasHeader }: CardOptions,
): { row: Row; sides?: number[] } | undefined {
  if (content || hasHeader === false) return undefined
  const row = hasHeader && rows.find(({ cells }) => filled(cells).length > 1)
  return findCardHeader(rows) ?? (row ? { row } : undefined)
}

/** Rows of a term and its answer. */
export function readCards(source: CardSource, options: CardOptions): DeckReading {
  const {
    format,
    unit,
    rows: all,
    content,
    remarks = [],
    toText = (cell) => cell,
    answerOn = toText,
  } = source
  const header = headerOf(source, options)
  const start = header ? all.indexOf(header.row) + 1 : 0
  const rows = all.slice(start)
  const used = content ?? usedColumns(rows)
  const [first = 0, second = 1] = header?.sides ?? used
  const { promptColumn: prompt = first, answerColumn: answer = second } = options
  const isSettled = Boolean(header?.sides ?? content) || options.answerColumn !== undefined
  const isUnclear = ({ cells }: Row): boolean =>
    !isSettled && filled(used.map((column) => cells[column] ?? '')).length >= QUIZ_WIDTH

  const entries: Entry[] = all
    .slice(0, Math.max(start - 1, 0))
    .filter(({ cells }) => filled(cells).length > 1)
    .map(({ number }) => ({ row: number, problem: phrase('It is above the header.') }))
  for (const row of rows) {
    const front = toText(cellAt(row, prompt))
    const back = answerOn(cellAt(row, answer), front)
    if (!front && !back && /^\d+$/.test(row.cells.join('').trim())) continue
    const cards = isUnclear(row)
      ? [{ problem: UNCLEAR }]
      : hasCloze(front)
        ? clozeCards(front)
        : [asChoice(front, back) ?? toCard(front, back)]
    const shared = { row: row.number, problem: row.doubt, ...picturesIn(row, [prompt]) }
    // One row can hold many gaps.
    if (entries.push(...cards.map((card) => ({ ...shared, ...card }))) > MOST_ROWS_READ) throw tooManyRows()
  }
  const columns = phrase('Only columns {letter} and {letter2} were read.', {
    letter: letterAt(prompt),
    letter2: letterAt(answer),
  })
  const question = phrase(
    'Which columns hold the question, its choices and the right answer? Say so under "Columns".',
  )
  const isAsking = rows.some(isUnclear)
  return toReading(header ? 'list' : format, entries, {
    unit,
    columns: {
      examples: examplesOf(all.slice(Math.max(start - 1, 0)), toText),
      prompt,
      answer,
      isAsking,
      ...(!content && { choices: [], hasHeader: Boolean(header) }),
    },
    remarks: [...remarks, ...(isAsking ? [question] : used.length > 2 ? [columns] : [])],
  })
}
