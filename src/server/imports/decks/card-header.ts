import { filled } from '@/lib/decks/deck'
import { headerKey, type Row } from '../tables/table'
import { ANSWER, QUESTION, RIGHT_ANSWER, SOLUTION, wholly } from './words'

const PROMPT_HEADER = wholly(
  `${QUESTION}|terms?|front|words?|vocab(ulary)?|country|state|begriff|wort|vorderseite|termino|palabra|terme|mot|recto|termine|parola|termo|palavra|woord|begrip`,
)
const ANSWER_HEADER = wholly(
  `${ANSWER}|${RIGHT_ANSWER}|${SOLUTION}|definitions?|back|meanings?|translations?|capital(city)?|bedeutung|ubersetzung|ruckseite|definicion|traduccion|significado|traduction|verso|definizione|traduzione|definicao|traducao|betekenis|vertaling`,
)
const CODES = 'en es fr de it pt nl sv da no fi cs hu ro ca la cy ga pl ru uk el tr ar he hi zh ja ko'.split(
  ' ',
)

/** A language's code, by its name in any of them. */
const LANGUAGES = new Map(
  CODES.flatMap((locale) => {
    const names = new Intl.DisplayNames(locale, { type: 'language' })
    return CODES.map((code) => [headerKey(names.of(code) ?? code), code] as const)
  }),
)

/** The columns of the prompt and of the answer, if the row names both. */
function sidesNamedBy({ cells }: Row): number[] | undefined {
  const keys = cells.map(headerKey)
  const [prompt = -1, answer = -1] = [PROMPT_HEADER, ANSWER_HEADER].map((pattern) =>
    keys.findIndex((key) => pattern.test(key)),
  )
  // "English, inglés" names one language twice, and is a card.
  const codes = keys.map((key) => LANGUAGES.get(key))
  const languages = codes.flatMap((code, at) => (code && codes.indexOf(code) === at ? at : []))
  const sides = [prompt, answer].map((column) => (column < 0 ? languages.shift() : column))
  return sides.every((column) => column !== undefined) ? sides : undefined
}

/** The row that names the columns of a list of cards. */
export function findCardHeader(rows: Row[]): { row: Row; sides: number[] } | undefined {
  const [first, second] = rows.filter(({ cells }) => filled(cells).length > 1)
  // Further down, "front, back" is a card. Just under a title, it is only a header if it could hardly be anything else.
  const isPlainly = second?.cells.some((cell) => /^(definition|answer)$/.test(headerKey(cell)))
  for (const row of [first, isPlainly ? second : undefined]) {
    const sides = row && sidesNamedBy(row)
    if (sides) return { row, sides }
  }
}
