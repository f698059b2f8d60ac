import { SIGNATURE } from '@/lib/decks/export'
import type { Format } from '@/lib/decks/reading'
import { headerKey, positionOfLetter, unreadable, type Row } from '../tables/table'

const ROWS_SEARCHED = 50

/** For each column, the headers that it goes by, the surest first. */
const HEADERS = {
  prompt: [/^question(text|max\d.*)$/, /^(questions?|prompt|frage|pregunta|domanda|pergunta|vraag)(max.*)?$/],
  key: [
    /^(correct|right)(answer|option|choice)|^(correct|right|(answer)?key|richtigeantwort|respuestas?correcta.*|bonnereponse)$/,
    /^(answers?|solution)$/,
  ],
  type: [/^(question)?type$|^kind$/],
  time: [/^(time|seconds|duration|zeit|tiempo)/],
  image: [/^(image|picture)/],
}
const CHOICE_WORD =
  '(?:answer|ans|opt(?:ion)?|choice|alternative|answer(?:option|choice)|antwort|respuesta|opcion|reponse)'
const CHOICE = new RegExp(
  `^${CHOICE_WORD}?([a-h])$|^(?:${CHOICE_WORD}|a)(\\d{1,2})(?:max.*|optional|required)?$`,
)
const WRONG = /^(incorrect|wrong|distractor)/
const RIGHT = /^(right|correct(answer)?)\d*$/

export interface QuizHeader extends Partial<Record<keyof typeof HEADERS, number>> {
  format: Format
  row: Row
  /** The column of each position that a key can name. */
  choices: (number | undefined)[]
  /** Where the answers are written out, in place of a key. */
  rights: number[]
  wrongs: number[]
  /** Up to its last named column. */
  width: number
}

function choiceColumns(keys: string[]): (number | undefined)[] {
  const positions = keys.map((key) => {
    const [, letter, digits] = CHOICE.exec(key) ?? []
    return letter ? positionOfLetter(letter) : Number(digits ?? 0)
  })
  const length = positions.reduce((most, position) => Math.max(most, position), 0)
  return Array.from({ length }, (_, at) =>
    positions.includes(at + 1) ? positions.indexOf(at + 1) : undefined,
  )
}

function formatOf(
  { row, choices, wrongs, type }: Omit<QuizHeader, 'format'>,
  above: Row[],
): Format | undefined {
  const title = above.flatMap(({ cells }) => cells.map(headerKey))
  const named = row.cells.map(headerKey).join(' ')
  const says = (pattern: RegExp): boolean => title.some((key) => pattern.test(key))
  if (title.includes(headerKey(SIGNATURE)) && type !== undefined) return 'abacade'
  if (choices.length < 2) {
    if (says(/^gimkit/) || named.includes('incorrectanswer') || named.trim() === 'question correctanswer')
      return 'gimkit'
    return wrongs.length > 0 ? 'table' : undefined
  }
  if (says(/^blooket/) || /question questiontext answer1/.test(named)) return 'blooket'
  if (says(/^quiztemplate$/) || /max\d+char|chooseatleastone/.test(named)) return 'kahoot'
  if (/questiontext.* option1/.test(named)) return 'quizizz'
  return /answer1.* timelimit.* correctanswer/.test(named) ? 'kahoot' : 'table'
}

function asHeader(row: Row, above: Row[]): QuizHeader | undefined {
  const keys = row.cells.map(headerKey)
  const matching = (pattern: RegExp): number[] => keys.flatMap((key, at) => (pattern.test(key) ? at : []))
  // "Question #" has the key of "Question".
  const find = (patterns: RegExp[]): number | undefined =>
    patterns.flatMap(matching).find((at) => !/#\s*$/.test(row.cells[at] ?? ''))
  const prompt = find(HEADERS.prompt)
  const key = find(HEADERS.key)
  const choices = choiceColumns(keys)
  if (prompt === undefined) {
    // Read as a list of cards, such a sheet would have its first choice taken for the answer.
    const isQuiz =
      key !== undefined && (choices.filter(Boolean).length > 1 || matching(/^incorrectanswer\d/).length > 0)
    if (isQuiz)
      throw unreadable(
        `Row ${row.number} is a header, but no column in it is called "Question". Rename the column that holds the questions.`,
      )
    return undefined
  }
  const rights = matching(RIGHT)
  const header = {
    row,
    prompt,
    key,
    type: find(HEADERS.type),
    time: find(HEADERS.time),
    image: find(HEADERS.image),
    choices,
    rights: rights.length === 0 && key !== undefined ? [key] : rights,
    wrongs: matching(WRONG),
    width: keys.findLastIndex(Boolean) + 1,
  }
  const format = formatOf(header, above)
  return format && { ...header, format }
}

/** The header of a spreadsheet of questions, under whatever title and advice. */
export function findQuizHeader(rows: Row[]): QuizHeader | undefined {
  for (const [index, row] of rows.slice(0, ROWS_SEARCHED).entries()) {
    const header = asHeader(row, rows.slice(0, index))
    if (header) return header
  }
}
