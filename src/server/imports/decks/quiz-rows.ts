import { LIMITS } from '@/lib/arcade/protocol/limits'
import { filled } from '@/lib/decks/deck'
import type { DeckReading } from '@/lib/decks/reading'
import { headerKey, type Row, type Table } from '../tables/table'
import { readKey } from './answer-key'
import { cellAt, toReading, type Entry } from './entries'
import type { QuizHeader } from './quiz-header'

type Answers = Omit<Entry, 'row'>

const QUIZIZZ_SECONDS = 30
const TYPED = /^(typing|typed|typeanswer|fillintheblanks?|shortanswer)$/
const UNMARKED = /^(poll|openended|draw|wordcloud|slide|(video|audio)response)$/
const IN_ORDER = /^(reorder|order|match|matching|puzzle)$/
const TICKED = /^(checkbox(es)?|multi(ple)?select|msq)$/

function readTime(cell: string): { seconds: number | null; problem?: string } {
  if (!cell) return { seconds: null }
  const [, digits, unit] = /^(\d+)(?:[.,]0+)? ?(?:(s|m)[a-z]*\.?)?$/i.exec(cell) ?? []
  const seconds = Number(digits) * (unit?.toLowerCase() === 'm' ? 60 : 1)
  if (seconds >= 1 && seconds <= LIMITS.questionSeconds) return { seconds }
  return {
    seconds: null,
    problem: `Its time is not from 1 to ${LIMITS.questionSeconds} seconds, so it has none.`,
  }
}

/** A key such as 1,4 without quotation marks spills into the cells after it. */
function keyOf(row: Row, { key, width }: QuizHeader, separator: string | null): string {
  const written = cellAt(row, key)
  const spilt = separator && written && key === width - 1 ? filled(row.cells.slice(width)) : []
  return spilt.every((cell) => /^\d$/.test(cell)) ? [written, ...spilt].join() : written
}

/** Blooket's mark stands in a column that has no header. */
const isMarkedTyping = ({ cells }: Row, header: QuizHeader): boolean =>
  cells.some((cell, at) => !cellAt(header.row, at) && headerKey(cell) === 'typing')

function byKey(row: Row, header: QuizHeader, separator: string | null): Answers {
  const choices = header.choices.map((column) => cellAt(row, column))
  const type = headerKey(cellAt(row, header.type))
  if (UNMARKED.test(type) || IN_ORDER.test(type))
    return { problem: `A question of the type "${cellAt(row, header.type)}" cannot be played here.` }
  if (TYPED.test(type) || isMarkedTyping(row, header)) {
    const accepted = filled(choices)
    const isInKey = accepted.length === 0 && header.format === 'table'
    return { item: { kind: 'typed', answers: isInKey ? filled([cellAt(row, header.key)]) : accepted } }
  }
  if (header.key === undefined) return { problem: 'No column is called "Correct answer".' }
  const written = keyOf(row, header, separator)
  if (filled(choices).length === 0 && /^(true|false)$/i.test(written)) {
    const [right, wrong] = /^t/i.test(written) ? ['True', 'False'] : ['False', 'True']
    return { item: { answers: [right], wrong: [wrong] } }
  }
  const key = readKey(written, choices, header.format !== 'table')
  if ('problem' in key) return key
  const { answers, wrong, doubt } = key
  return { item: { kind: TICKED.test(type) ? 'all' : 'choice', answers, wrong }, problem: doubt }
}

function writtenOut(row: Row, { rights, wrongs, width }: QuizHeader, separator: string | null): Answers {
  if (separator && filled(row.cells.slice(width)).length > 0)
    return { problem: 'It has more cells than the header, so its right answer cannot be told.' }
  const texts = (columns: number[]): string[] => filled(columns.map((column) => cellAt(row, column)))
  return {
    item: { kind: wrongs.length > 0 ? 'choice' : 'typed', answers: texts(rights), wrong: texts(wrongs) },
  }
}

function toEntry(row: Row, header: QuizHeader, separator: string | null): Entry {
  const { item, problem } = (header.choices.length > 1 ? byKey : writtenOut)(row, header, separator)
  if (!item) return { row: row.number, problem }
  const time = readTime(cellAt(row, header.time))
  const seconds =
    header.format === 'quizizz' && !time.problem ? (time.seconds ?? QUIZIZZ_SECONDS) : time.seconds
  const link =
    cellAt(row, header.image) && 'Its picture is a link, which is not fetched. Add it in the editor.'
  return {
    row: row.number,
    item: { ...item, prompt: cellAt(row, header.prompt), seconds },
    problem: [problem, time.problem, link].filter(Boolean).join(' '),
  }
}

function isPartOfTemplate(row: Row, header: QuizHeader): boolean {
  const prompt = headerKey(cellAt(row, header.prompt))
  const isOnlyNumbered = header.prompt !== 0 && /^#?\d+([.,]0*)?$/.test(row.cells.join('').trim()) && !prompt
  const isHeaderAgain = header.row.cells.every((cell, at) => headerKey(cell) === headerKey(cellAt(row, at)))
  return (
    isOnlyNumbered || isHeaderAgain || (header.format === 'quizizz' && prompt.startsWith('textofthequestion'))
  )
}

/** A spreadsheet with a question, its choices and its answer on each row. */
export function readQuiz({ rows, separator }: Table, header: QuizHeader): DeckReading {
  const questions = rows.filter((row) => row.number > header.row.number && !isPartOfTemplate(row, header))
  return toReading(
    header.format,
    questions.map((row) => toEntry(row, header, separator)),
  )
}
