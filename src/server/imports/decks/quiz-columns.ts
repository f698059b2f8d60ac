import { LIMITS } from '@/lib/arcade/protocol/limits'
import { letterAt } from '@/lib/decks/choices'
import { filled } from '@/lib/decks/deck'
import type { CardOptions } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import type { Row } from '../tables/table'
import { namesAChoice } from './answer-key'
import { cellAt, everyColumn, markedAt } from './entries'
import { tellingMarks, unstarred } from './marked-key'
import { isWrittenOut, type QuizHeader } from './quiz-header'
import { readTime } from './quiz-rows'

const SAMPLE_ROWS = 100
const MOST_ROWS = 0.75
const NO_HEADER: Row = { number: 0, cells: [] }
const USUAL_TIMES = [5, 10, 15, 20, 25, 30, 40, 45, 60, 90, 120, 180, 240, 300]
/** More than a key's number would be. */
const LEAST_ODD_TIME = 9
/** A question, a sum, or a sentence; and not a word to be learnt. */
const ASKING = /[?？…:=]|__|\d ?[-+×x*÷/] ?\d|\S \S+ \S/

interface Layout {
  prompt: number
  choices: number[]
  key?: number
  time?: number
}

const mostly = (rows: Row[], test: (row: Row) => boolean): boolean =>
  rows.length > 0 && rows.filter(test).length >= rows.length * MOST_ROWS

const isNumeric = (text: string): boolean => /^[-\d.,/ ]*$/.test(text)

/** Where questions have different numbers of choices, the key is the last cell and not a column. */
const keyIn = (row: Row, key: number): string =>
  cellAt(
    row,
    Math.min(
      key,
      row.cells.findLastIndex((cell) => cell.trim()),
    ),
  )

function fits(row: Row, { choices, key }: Layout): boolean {
  if (key === undefined)
    return tellingMarks(choices.map((column) => unstarred(markedAt(row, column)))).length === 1
  const end = cellAt(row, key) ? Infinity : row.cells.findLastIndex((cell) => cell.trim())
  const texts = choices.map((column) => (column < end ? cellAt(row, column) : ''))
  return filled(texts).length > 1 && namesAChoice(keyIn(row, key), texts)
}

/** Times beside choices that are words, or one usual time all the way down. */
function isTime(rows: Row[], column: number, firstChoice: number): boolean {
  const secondsIn = (row: Row): number => readTime(cellAt(row, column)).seconds ?? 0
  const worded = rows.filter((row) => !/\d/.test(cellAt(row, firstChoice)))
  const isLong = (row: Row): boolean =>
    secondsIn(row) >= LEAST_ODD_TIME || USUAL_TIMES.includes(secondsIn(row))
  if (worded.length > 0) return mostly(worded, isLong)
  const times = [...new Set(rows.map(secondsIn))]
  return rows.length > 1 && times.length === 1 && USUAL_TIMES.includes(times[0] ?? 0)
}

/** The ways in which the columns after the question might be laid out, the commonest first. */
function layoutsOf(rows: Row[], prompt: number, rest: number[]): Layout[] {
  const time = rest.slice(2).find((column) => isTime(rows, column, rest[0] ?? 0))
  const others = rest.filter((column) => column !== time)
  const keyAfter = others.map((key, at) => ({ key, choices: others.slice(0, at) })).reverse()
  return [...keyAfter, { key: others[0], choices: others.slice(1) }, { choices: others }]
    .filter(({ choices }) => choices.length > 1 && choices.length <= LIMITS.questionChoices)
    .map((layout) => ({ ...layout, prompt, time }))
}

/** A part of speech or a topic, repeated down the rows. True and false are choices all the same. */
function hasLabels(rows: Row[], choices: number[]): boolean {
  const isLabel = (column: number): boolean => {
    const texts = filled(rows.map((row) => cellAt(row, column)))
    return texts.length > 5 && !texts.every(isNumeric) && new Set(texts).size * 3 <= texts.length
  }
  return choices.slice(0, 2).filter(isLabel).length === 1
}

function describe({ prompt, choices, key }: Layout): string {
  const [first = 0, last = 0] = [choices[0], choices.at(-1)]
  const columns = { asked: letterAt(prompt), first: letterAt(first), last: letterAt(last) }
  return key === undefined
    ? phrase(
        'The columns were worked out from what they hold: the questions are in {asked}, the choices in {first} to {last}. Check that this is so.',
        columns,
      )
    : phrase(
        'The columns were worked out from what they hold: the questions are in {asked}, the choices in {first} to {last}, and the right answers in {key}. Check that this is so.',
        { ...columns, key: letterAt(key) },
      )
}

function workOut(rows: Row[]): Layout | undefined {
  const used = everyColumn(rows).filter((column) => rows.some((row) => cellAt(row, column)))
  const prompt = used.find((column) => mostly(rows, (row) => ASKING.test(cellAt(row, column))))
  if (prompt === undefined) return undefined
  const rest = used.filter((column) => column > prompt)
  return layoutsOf(rows, prompt, rest).find(
    (layout) => mostly(rows, (row) => fits(row, layout)) && !hasLabels(rows, layout.choices),
  )
}

function toHeader(layout: Layout, row: Row, rows: Row[]): QuizHeader {
  return { ...layout, format: 'table', row, rights: [], wrongs: [], width: everyColumn(rows).length }
}

/** The columns of a table whose header, if it has one, does not say. One column has to name a choice in most rows. */
export function inferQuizHeader(all: Row[]): QuizHeader | undefined {
  const rows = all.slice(0, SAMPLE_ROWS).filter(({ cells }) => filled(cells).length > 2)
  const [first] = rows
  if (!first || rows.length * 2 < Math.min(all.length, SAMPLE_ROWS) - 2) return undefined
  // One row alone says too little, unless it plainly asks something.
  const below =
    rows.length > 2 || /[?？]/.test(rows[1]?.cells.join() ?? '') ? workOut(rows.slice(1)) : undefined
  const isHeader = below && !fits(first, below) && !/[?？\d]/.test(cellAt(first, below.prompt))
  const layout = isHeader ? below : (workOut(rows) ?? below)
  if (!layout) return undefined
  const remark =
    describe(layout) +
    (isHeader ? ` ${phrase('Row {number} was taken for a header.', { number: first.number })}` : '')
  return { ...toHeader(layout, isHeader ? first : NO_HEADER, rows), remark }
}

/** The columns as a teacher has named them, over those that were `found`. */
export function withOptions(
  found: QuizHeader | undefined,
  rows: Row[],
  options: CardOptions,
): QuizHeader | undefined {
  const { choiceColumns, promptColumn, answerColumn, hasHeader, keyMeans } = options
  if (
    found &&
    [choiceColumns, promptColumn, answerColumn, hasHeader, keyMeans].every((option) => option === undefined)
  )
    return found
  const prompt = promptColumn ?? found?.prompt ?? 0
  const key = answerColumn ?? (choiceColumns ? undefined : found?.key)
  const written = found && (isWrittenOut(found) ? found.wrongs : found.choices)
  const choices = (choiceColumns ?? written ?? []).flatMap((column) =>
    column === prompt ? [] : (column ?? []),
  )
  if (choices.length === 0) return undefined
  const top = found?.row.number ? found.row : rows.find(({ cells }) => filled(cells).length > 1)
  const row = (hasHeader ?? Boolean(found?.row.number)) ? (top ?? NO_HEADER) : NO_HEADER
  const time = [prompt, key, ...choices].includes(found?.time) ? undefined : found?.time
  // The right answer is always among choices that include its own column.
  const isExtra =
    (key !== undefined && choices.includes(key)) || (!choiceColumns && written === found?.wrongs)
  return {
    ...toHeader({ prompt, key, time, choices: choices.filter((column) => column !== key) }, row, rows),
    type: found?.type,
    explanation: [prompt, key, ...choices].includes(found?.explanation) ? undefined : found?.explanation,
    keyMeans: isExtra ? 'extra' : keyMeans,
  }
}
