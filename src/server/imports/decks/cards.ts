import { filled } from '@/lib/decks/deck'
import type { CardOptions, DeckReading, Format } from '@/lib/decks/reading'
import type { Row } from '../tables/table'
import { findCardHeader } from './card-header'
import { cellAt, toReading, type Entry } from './entries'

const CLOZE = /\{\{c(\d{1,3})::([^]{1,500}?)(?:::([^]{0,500}?))?\}\}/g
const EXAMPLE_LENGTH = 30
const MOST_COLUMNS = 50
/** So many columns with no header are likelier a quiz, whose second column is not its answer. */
const QUIZ_WIDTH = 4

export interface CardSource {
  format: Format
  unit: DeckReading['unit']
  rows: Row[]
  /** Where the file itself says which columns are content. */
  content?: number[]
  toText?(cell: string): string
}

/** One card for each numbered gap. */
function clozeCards(row: number, text: string): Entry[] {
  const gaps = [...text.matchAll(CLOZE)]
  return [...new Set(gaps.map(([, number]) => number))].map((asked) => ({
    row,
    item: {
      kind: 'card',
      prompt: text.replace(CLOZE, (_, number: string, word: string, hint?: string) =>
        number === asked ? `[${hint || '…'}]` : word,
      ),
      answers: [gaps.flatMap(([, number, word = '']) => (number === asked ? word : [])).join(', ')],
    },
  }))
}

function toCards(row: number, prompt: string, answer: string): Entry[] {
  const gapped = clozeCards(row, prompt)
  if (gapped.length > 0) return gapped
  if (!answer)
    return [
      {
        row,
        problem: prompt ? 'It has only one side: there is no answer.' : 'It has no question and no answer.',
      },
    ]
  return [{ row, item: { kind: 'card', prompt, answers: [answer] } }]
}

const isNumbering = (rows: Row[], column: number | undefined): boolean =>
  rows.length > 1 &&
  rows.every((row, index) => cellAt(row, column).replace(/[.)]$/, '') === String(index + 1))

/** The columns that hold anything, without one that only numbers the rows. */
function usedColumns(rows: Row[], all: number[]): number[] {
  const paired = rows.filter(({ cells }) => filled(cells).length > 1)
  const used = all.filter((column) => paired.some((row) => cellAt(row, column)))
  if (used.length < 2) return [0, 1]
  return used.length > 2 && isNumbering(paired, used[0]) ? used.slice(1) : used
}

/** Rows of a term and its answer. */
export function readCards(
  { format, unit, rows: all, content, toText = (cell) => cell }: CardSource,
  options: CardOptions,
): DeckReading {
  const header = content ? undefined : findCardHeader(all)
  const start = header ? all.indexOf(header.row) + 1 : 0
  const rows = all.slice(start)
  const width = Math.min(
    MOST_COLUMNS,
    rows.reduce((most, { cells }) => Math.max(most, cells.length), 2),
  )
  const every = Array.from({ length: width }, (_, column) => column)
  const used = content ?? usedColumns(rows, every)
  const [first = 0, second = 1] = header?.sides ?? used
  const { promptColumn: prompt = first, answerColumn: answer = second } = options
  const isSettled = Boolean(header ?? content) || options.answerColumn !== undefined
  const isUnclear = ({ cells }: Row): boolean =>
    !isSettled && filled(used.map((column) => cells[column] ?? '')).length >= QUIZ_WIDTH

  const titles = all.slice(0, Math.max(start - 1, 0)).filter(({ cells }) => filled(cells).length > 1)
  const entries = rows.flatMap((row): Entry[] => {
    if (isUnclear(row))
      return [
        {
          row: row.number,
          problem:
            'It has several columns, and no header says which is the answer. Add a header, or choose the columns.',
        },
      ]
    const [front = '', back = ''] = [prompt, answer].map((column) => toText(cellAt(row, column)))
    const isOnlyNumbered = !front && !back && /^\d+$/.test(row.cells.join('').trim())
    return isOnlyNumbered ? [] : toCards(row.number, front, back)
  })
  const examples = every.map((column) => {
    const example = [header?.row, ...rows].find((row) => row && cellAt(row, column))
    return example ? toText(cellAt(example, column)).slice(0, EXAMPLE_LENGTH) : ''
  })
  return toReading(
    header ? 'list' : format,
    [...titles.map(({ number }) => ({ row: number, problem: 'It is above the header.' })), ...entries],
    {
      unit,
      columns: { examples, prompt, answer },
      remarks: used.length > 2 ? [`Only columns ${prompt + 1} and ${answer + 1} were read.`] : [],
    },
  )
}
