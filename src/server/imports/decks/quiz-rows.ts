import { LIMITS } from '@/lib/arcade/protocol/limits'
import { letterAt } from '@/lib/decks/choices'
import { filled } from '@/lib/decks/deck'
import type { DeckReading, KeyMeaning } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import { headerKey, type Row, type Table } from '../tables/table'
import { meaningOfKeys, namesAChoice, NO_KEY, readKey } from './answer-key'
import { cellAt, examplesOf, fromKey, markedAt, picturesIn, toReading, type Entry } from './entries'
import { readMarks } from './marked-key'
import { isWrittenOut, type QuizHeader } from './quiz-header'
import { rejoined } from './records'
import { trueOrFalse } from './words'

type Answers = Omit<Entry, 'row'>

const QUIZIZZ_SECONDS = 30
const TYPED = /^(typing|typed|typeanswer|fillintheblanks?|shortanswer)$/
const UNPLAYABLE = /^(openended|essay|draw|wordcloud|slide|(video|audio)response|match|matching)$/
const POLL = /^(poll|survey)$/
const IN_ORDER = /^(reorder|order|ordering|puzzle|jumble)$/
const TICKED = /^(checkbox(es)?|multi(ple)?select|msq)$/
const TOO_WIDE = { problem: phrase('It has more cells than the header, so its right answer cannot be told.') }
const WHICH_KEY = phrase('Which column holds the right answers? Say so under "Columns".')
const MEANINGS: Partial<Record<KeyMeaning, string>> = {
  'from-zero': phrase('Some right answers are 0, so the choices were counted from 0.'),
  extra: phrase('No right answer is among the choices, so those were taken to be the wrong ones.'),
}

export function readTime(cell: string): { seconds: number | null; problem?: string } {
  if (!cell) return { seconds: null }
  const [, digits, unit] = /^(\d+)(?:[.,]0+)? ?(?:(s|m)[a-z]*\.?)?$/i.exec(cell) ?? []
  const seconds = Number(digits) * (unit?.toLowerCase() === 'm' ? 60 : 1)
  if (seconds >= 1 && seconds <= LIMITS.questionSeconds) return { seconds }
  return {
    seconds: null,
    problem: phrase('Its time is not from 1 to {questionSeconds} seconds, so it has none.', {
      questionSeconds: LIMITS.questionSeconds,
    }),
  }
}

/** A key such as 1,4 without quotation marks spills into the cells after it. */
function spiltKey(row: Row, { key, width }: QuizHeader, separator: string | null): string[] {
  const spilt = separator && cellAt(row, key) && key === width - 1 ? filled(row.cells.slice(width)) : []
  return /^\d+$/.test(cellAt(row, key)) && spilt.every((cell) => /^\d$/.test(cell)) ? spilt : []
}

/** Blooket's mark stands in a column that has no header. */
const isMarkedTyping = ({ cells }: Row, header: QuizHeader): boolean =>
  cells.some(
    (cell, at) => !cellAt(header.row, at) && !header.choices.includes(at) && headerKey(cell) === 'typing',
  )

/** A lone column of choices lists them, as "emu | owl" or "a) emu, b) owl". */
function choicesIn(row: Row, { choices, keyMeans }: QuizHeader): string[] {
  if (choices.length !== 1 || keyMeans === 'extra') return choices.map((column) => cellAt(row, column))
  const list = cellAt(row, choices[0])
  const mark = [/\n/, /\|/, /;/, /,? (?=[b-h]\) )/i, /, /, /,/].find((each) => each.test(list))
  const texts = filled(mark ? list.split(mark) : [list])
  const isLettered = texts.every((text, at) => new RegExp(`^${letterAt(at)}[.)] `, 'i').test(text))
  return isLettered ? texts.map((text) => text.slice(3)) : texts
}

/** A question with fewer choices may have its key straight after them. */
function withKeyMovedUp(choices: string[], { key, choices: columns }: QuizHeader): Answers | undefined {
  const last = choices.findLastIndex(Boolean)
  const [written = '', before] = [choices[last], choices.slice(0, last)]
  const couldBeChoice = /^\d/.test(written)
    ? before.some((text) => /^\d/.test(text))
    : before.some((text) => text.length < 4)
  const isKey = namesAChoice(written, before, 'text') || (namesAChoice(written, before) && !couldBeChoice)
  if (!isKey || last < 2 || (key ?? 0) < (columns[last] ?? 0)) return undefined
  return {
    problem: phrase('Its last cell, "{written}", was taken for its right answer.', { written }),
    ...fromKey(readKey(written, before)),
  }
}

/** A key such as 3,1,2 gives the order. Without one, they are written in it. */
function inOrder(choices: string[], key: string): Answers {
  const answers = filled(key ? key.split(/[,; ]+/).map((place) => choices[Number(place) - 1] ?? '') : choices)
  return answers.length === filled(choices).length
    ? { item: { kind: 'order', answers } }
    : { problem: phrase('Its right answer does not give the order of all its choices, as 3,1,2 would.') }
}

function byKey(row: Row, header: QuizHeader, separator: string | null): Answers {
  const choices = choicesIn(row, header)
  const type = headerKey(cellAt(row, header.type))
  const isOwnTable = header.format === 'table'
  if (POLL.test(type)) return { item: { kind: 'poll', answers: filled(choices) } }
  if (IN_ORDER.test(type)) return inOrder(choices, cellAt(row, header.key))
  if (UNPLAYABLE.test(type))
    return {
      problem: phrase('A question of the type "{cell}" cannot be played here.', {
        cell: cellAt(row, header.type),
      }),
    }
  if (TYPED.test(type) || isMarkedTyping(row, header)) {
    const accepted = filled(choices)
    const isInKey = accepted.length === 0 && isOwnTable
    return { item: { kind: 'typed', answers: isInKey ? filled([cellAt(row, header.key)]) : accepted } }
  }
  const spilt = spiltKey(row, header, separator)
  const beyond = filled(row.cells.slice(Math.max(header.row.cells.length, header.width)))
  if (separator && isOwnTable && beyond.length > spilt.length) return TOO_WIDE
  const written = [cellAt(row, header.key), ...spilt].join()
  if (filled(choices).length === 0 && written.length > 2 && isOwnTable && !trueOrFalse(written))
    return {
      item: { kind: 'typed', answers: [written] },
      problem: phrase('It has no choices, so its answer is typed.'),
    }
  const pair = filled(choices).length === 0 && trueOrFalse(written)
  if (pair) return fromKey({ choices: pair })
  const kind = TICKED.test(type) ? 'all' : undefined
  if (!isOwnTable && header.key !== undefined) return fromKey(readKey(written, choices, 'number'), kind)
  if (!written && header.choices.length < 2) return NO_KEY
  if (!written)
    return (
      withKeyMovedUp(choices, header) ??
      fromKey(readMarks(header.choices.map((column) => markedAt(row, column))), kind)
    )
  if (header.keyMeans !== 'extra') return fromKey(readKey(written, choices, header.keyMeans), kind)
  return { item: { answers: [written], wrong: filled(choices).filter((text) => text !== written) } }
}

function writtenOut(row: Row, { rights, wrongs, width }: QuizHeader, separator: string | null): Answers {
  if (separator && filled(row.cells.slice(width)).length > 0) return TOO_WIDE
  const texts = (columns: number[]): string[] => filled(columns.map((column) => cellAt(row, column)))
  return {
    item: { kind: wrongs.length > 0 ? 'choice' : 'typed', answers: texts(rights), wrong: texts(wrongs) },
  }
}

function toEntry(row: Row, header: QuizHeader, separator: string | null): Entry {
  const { item, problem, remark } = (isWrittenOut(header) ? writtenOut : byKey)(row, header, separator)
  if (!item) return { row: row.number, problem }
  const time = readTime(cellAt(row, header.time))
  const seconds =
    header.format === 'quizizz' && !time.problem ? (time.seconds ?? QUIZIZZ_SECONDS) : time.seconds
  const link =
    cellAt(row, header.image) && phrase('Its picture is a link, which is not fetched. Add it in the editor.')
  return {
    row: row.number,
    item: { ...item, prompt: cellAt(row, header.prompt), seconds },
    problem: [problem, time.problem, link].filter(Boolean).join(' '),
    explanation: cellAt(row, header.explanation),
    remark,
    ...picturesIn(row, [header.prompt, header.image]),
  }
}

function isPartOfTemplate(row: Row, header: QuizHeader): boolean {
  const prompt = headerKey(cellAt(row, header.prompt))
  const isOnlyNumbered = header.prompt !== 0 && /^#?\d+([.,]0*)?$/.test(row.cells.join('').trim()) && !prompt
  const isHeaderAgain =
    header.row.number > 0 &&
    header.row.cells.every((cell, at) => headerKey(cell) === headerKey(cellAt(row, at)))
  return isOnlyNumbered || isHeaderAgain || prompt.startsWith('textofthequestion')
}

/** A spreadsheet with a question, its choices and its answer on each row. */
export function readQuiz({ rows, separator }: Table, found: QuizHeader): DeckReading {
  const questions = rows
    .filter((row) => row.number > found.row.number && !isPartOfTemplate(row, found))
    .map((row) =>
      separator === ',' && row.cells.length > found.width
        ? { ...row, cells: rejoined(row.cells, found.width) }
        : row,
    )
  const keys = questions.map((row) => ({ key: cellAt(row, found.key), choices: choicesIn(row, found) }))
  const guessed = found.format === 'table' && !found.keyMeans ? meaningOfKeys(keys) : undefined
  const header = { ...found, keyMeans: found.keyMeans ?? guessed }
  const [answer = null, choices, keyMeans] = isWrittenOut(header)
    ? [header.rights[0], header.wrongs, 'extra' as const]
    : [
        header.key,
        header.choices.flatMap((column) => column ?? []),
        header.format === 'table' ? header.keyMeans : ('place' as const),
      ]
  const entries = questions.map((row) => toEntry(row, header, separator))
  const lacksKeys = header.key === undefined && entries.length > 0 && entries.every(({ item }) => !item)
  return toReading(header.format, entries, {
    remarks: filled([lacksKeys ? WHICH_KEY : '', header.remark ?? '', (guessed && MEANINGS[guessed]) ?? '']),
    columns: {
      examples: examplesOf([header.row, ...questions]),
      prompt: header.prompt ?? 0,
      answer,
      choices,
      hasHeader: header.row.number > 0,
      // What was only guessed is guessed again when the columns change.
      keyMeans: guessed ? undefined : keyMeans,
    },
  })
}
