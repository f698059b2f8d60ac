import { filled } from '@/lib/decks/deck'
import { positionOfLetter } from '../tables/table'

/** The choices that a key names, and the rest; or why it cannot be trusted. */
export type Key = { answers: string[]; wrong: string[]; doubt?: string } | { problem: string }

const SHOWN_LENGTH = 30
const LIST_MARK = /\s*(?:[,;&]|\band\b)\s*|\s+/

function asNumbers(key: string): number[] | undefined {
  const whole = key.replace(/^(\d)[.,]0+$/, '$1')
  const parts = whole.split(/^\d\.\d$/.test(whole) ? '.' : LIST_MARK).filter(Boolean)
  return parts.length > 0 && parts.every((part) => /^\d+$/.test(part)) ? parts.map(Number) : undefined
}

function asLetters(key: string): number[] | undefined {
  const parts = key.replace(/^(option|answer|choice)\s*|^\(|[.)]$/gi, '').split(LIST_MARK)
  return parts.every((part) => /^[a-h]$/i.test(part)) ? parts.map(positionOfLetter) : undefined
}

function asText(key: string, choices: string[]): number[] | undefined {
  const exact = choices.indexOf(key)
  const loose = choices.flatMap((choice, at) => (choice.toLowerCase() === key.toLowerCase() ? at + 1 : []))
  return exact >= 0 ? [exact + 1] : loose.length === 1 ? loose : undefined
}

/** "b) Rome", where the second choice is Rome. */
function asLetterAndText(key: string, choices: string[]): number[] | undefined {
  const [, letter = '', text] = /^\(?([a-h])[.):]\s*(.+)/is.exec(key) ?? []
  const position = positionOfLetter(letter)
  return text && choices[position - 1]?.toLowerCase() === text.toLowerCase() ? [position] : undefined
}

/** The makers' templates go by number. In any other table a key may be a letter or the answer itself, if it can mean only one thing. */
export function readKey(key: string, choices: string[], goesByNumber: boolean): Key {
  if (!key) return { problem: 'It has no right answer.' }
  const shown = `"${key.slice(0, SHOWN_LENGTH)}"`
  const meanings = goesByNumber
    ? [asNumbers(key)]
    : [asNumbers, asLetters, asText, asLetterAndText].map((read) => read(key, choices))
  const [positions, ...others] = meanings.filter((meaning) =>
    meaning?.every((position) => choices[position - 1]),
  )
  if (!positions)
    return {
      problem: `Its right answer, ${shown}, is not ${goesByNumber ? 'the number of ' : ''}one of its choices.`,
    }
  if (others.some((other) => String(other) !== String(positions)))
    return { problem: `Its right answer, ${shown}, is the place of one choice and the text of another.` }
  // Where the decimal mark is a comma, a spreadsheet stores "1,3" as a number.
  const isDecimal = /^\d\.\d$/.test(key) && positions.length > 1
  const those = (areRight: boolean): string[] =>
    filled(choices.filter((_, at) => positions.includes(at + 1) === areRight))
  return {
    answers: those(true),
    wrong: those(false),
    doubt: isDecimal
      ? `Its right answer, ${shown}, was read as choices ${positions.join(' and ')}.`
      : undefined,
  }
}
