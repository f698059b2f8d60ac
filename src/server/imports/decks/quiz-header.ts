import { letterAt } from '@/lib/decks/choices'
import { SIGNATURE } from '@/lib/decks/export'
import type { Format, KeyMeaning } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import { headerKey, positionOfLetter, unreadable, type Row } from '../tables/table'
import { cellAt } from './entries'
import { ANSWER, CHOICE, EXPLANATION, QUESTION, RIGHT_ANSWER, SOLUTION, wholly, WRONG_ANSWER } from './words'

const ROWS_SEARCHED = 50

/** For each column, the headers that it goes by, the surest first. */
const HEADERS = {
  prompt: [/^question(text|max\d.*)$/, wholly(`${QUESTION}(max.*)?`)],
  key: [
    wholly(`(correct|right)(answer|option|choice).*|${RIGHT_ANSWER}|(answer)?key`),
    wholly(SOLUTION),
    wholly(ANSWER),
  ],
  type: [/^(question)?type$|^kind$/],
  time: [/^(time|seconds|duration|zeit|sekunden|tiempo|segundos|temps|duree|tempo|tijd|czas)/],
  image: [/^(image|picture)/],
  explanation: [new RegExp(`^(answer)?(${EXPLANATION})`)],
}
const CHOICE_WORD = `(?:${ANSWER}|${CHOICE})`
const LABELLED_CHOICE = wholly(
  `${CHOICE_WORD}?([a-h])|(?:${CHOICE_WORD}|[ar])(\\d{1,2})(?:max.*|optional|required)?`,
)
const BARE_CHOICE = wholly(CHOICE)
/** One column that lists them all. */
const ALL_CHOICES =
  /^((answer)?(options|choices)|alternatives|optionen|opciones|choix|propositions|opzioni|opcoes|opties)$/
const WRONG = new RegExp(`^${WRONG_ANSWER}`)
const RIGHT = wholly(`right\\d*|correct(answer)?\\d*|${RIGHT_ANSWER}\\d+`)

/** Which column holds what. */
export interface QuizHeader extends Partial<Record<keyof typeof HEADERS, number>> {
  format: Format
  /** Row 0, in a table without one. */
  row: Row
  /** The column of each position that a key can name. */
  choices: (number | undefined)[]
  /** Where the answers are written out, in place of a key. */
  rights: number[]
  wrongs: number[]
  /** Up to its last named column. */
  width: number
  keyMeans?: KeyMeaning
  /** What had to be worked out. */
  remark?: string
}

export const isWrittenOut = ({ choices, rights, wrongs }: QuizHeader): boolean =>
  choices.length < 2 && rights.length + wrongs.length > 0

const columnsWhere = <Cell>(cells: Cell[], test: (cell: Cell, at: number) => unknown): number[] =>
  cells.flatMap((cell, at) => (test(cell, at) ? at : []))

function choiceColumns(keys: string[]): (number | undefined)[] {
  const positions = keys.map((key) => {
    const [, letter, digits] = LABELLED_CHOICE.exec(key) ?? []
    return letter ? positionOfLetter(letter) : Number(digits ?? 0)
  })
  const length = positions.reduce((most, position) => Math.max(most, position), 0)
  if (length === 0) return columnsWhere(keys, (key) => BARE_CHOICE.test(key) || ALL_CHOICES.test(key))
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

/** Of the columns before the answers, the one with the longest texts. */
function likeliestPrompt(below: Row[], firstAnswer: number): number | undefined {
  const lengths = Array.from({ length: Math.min(firstAnswer, ROWS_SEARCHED) }, (_, column) =>
    below.reduce((sum, row) => sum + cellAt(row, column).replace(/^\d+\.?$/, '').length, 0),
  )
  return lengths.some(Boolean) ? lengths.indexOf(Math.max(...lengths)) : undefined
}

function asHeader(row: Row, above: Row[], below: Row[]): QuizHeader | undefined {
  const keys = row.cells.map(headerKey)
  const matching = (pattern: RegExp): number[] => columnsWhere(keys, (key) => pattern.test(key))
  // "Question #" has the key of "Question".
  const find = (patterns: RegExp[]): number | undefined =>
    patterns.flatMap(matching).find((at) => !/#\s*$/.test(row.cells[at] ?? ''))
  const named = find(HEADERS.prompt)
  const key = find(HEADERS.key)
  const choices = choiceColumns(keys)
  const wrongs = matching(WRONG)
  // Read as a list of cards, such a sheet would have its first choice taken for the answer.
  const isQuiz = key !== undefined && (choices.filter(Boolean).length > 1 || wrongs.length > 1)
  if (named === undefined && !isQuiz) return undefined
  const prompt = named ?? likeliestPrompt(below, Math.min(key ?? 0, choices[0] ?? wrongs[0] ?? 0))
  if (prompt === undefined)
    throw unreadable(
      phrase(
        'Row {number} is a header, but no column in it is called "Question". Rename the column that holds the questions.',
        { number: row.number },
      ),
    )
  const isListed = key !== undefined && choices.length === 1 && ALL_CHOICES.test(keys[choices[0] ?? -1] ?? '')
  const rights = matching(RIGHT)
  const header = {
    row,
    prompt,
    key,
    type: find(HEADERS.type),
    time: find(HEADERS.time),
    image: find(HEADERS.image),
    explanation: find(HEADERS.explanation),
    choices,
    rights: isListed ? [] : rights.length === 0 && key !== undefined ? [key] : rights,
    wrongs,
    width: keys.findLastIndex(Boolean) + 1,
    remark:
      named === undefined
        ? phrase('Column {letter} was taken to hold the questions.', { letter: letterAt(prompt) })
        : undefined,
  }
  const format = isListed ? 'table' : formatOf(header, above)
  return format && { ...header, format }
}

/** The header of a spreadsheet of questions, under whatever title and advice. */
export function findQuizHeader(rows: Row[]): QuizHeader | undefined {
  for (const [index, row] of rows.slice(0, ROWS_SEARCHED).entries()) {
    const header = asHeader(row, rows.slice(0, index), rows.slice(index + 1, index + ROWS_SEARCHED))
    if (header) return header
  }
}
