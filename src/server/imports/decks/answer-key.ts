import type { Choice } from '@/lib/decks/choices'
import type { KeyMeaning } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import { headerKey } from '../tables/table'
import { ANSWER, CHOICE, wholly } from './words'

/** The choices, with those that a key names; or why it cannot be trusted. */
export type Key = { choices: Choice[]; doubt?: string } | { problem: string }

/** The makers' templates go by number alone. */
type Meaning = Exclude<KeyMeaning, 'extra'> | 'number'
type Positions = number[] | undefined

export const NO_KEY = { problem: phrase('It has no right answer.') }

const SHOWN_LENGTH = 30
const LONGEST_LIST = 60
const LIST_MARK = /\s*(?:[,;&]|\band\b)\s*|\s(?:y|et|und|en)\s|\s+/
const ALPHABETS = ['abcdefgh', 'абвгде', 'αβγδε']
const CHOICE_WORD = wholly(`${ANSWER}|${CHOICE}`)

/** The letters that label choices. */
export const LETTER: string = `[${ALPHABETS.join('')}]`
const LETTER_AND_TEXT = new RegExp(`^\\(?(${LETTER})(?:[.):]| [-–(])\\s*(.+)`, 'is')

/** From 1, or 0 for anything but one such letter. */
export const placeOfLetter = (letter: string): number =>
  letter.length === 1
    ? Math.max(...ALPHABETS.map((alphabet) => alphabet.indexOf(letter.toLowerCase()) + 1))
    : 0

/** The places that a key lists, without the "Option" of "Option B". */
function listed(key: string): string[] {
  if (key.length > LONGEST_LIST) return []
  const bare = key.replace(/^(\p{L}{3,})(?: |(?=\d|\p{L}$))/u, (all, word: string) =>
    CHOICE_WORD.test(headerKey(word)) ? '' : all,
  )
  return bare.split(LIST_MARK).filter(Boolean)
}

function asNumbers(key: string): Positions {
  const whole = key.replace(/^(\d)(?:[.,]0+|[.)])$/, '$1')
  const parts = /^\d\.\d$/.test(whole) ? whole.split('.') : listed(whole)
  return parts.length > 0 && parts.every((part) => /^\d+$/.test(part)) ? parts.map(Number) : undefined
}

const fromZero = (key: string): Positions => asNumbers(key)?.map((place) => place + 1)

function asLetters(key: string): Positions {
  const places = listed(key).map((part) => placeOfLetter(part.replace(/^\(|[.)]+$/g, '')))
  return places.length > 0 && places.every(Boolean) ? places : undefined
}

function asText(key: string, choices: string[]): Positions {
  const exact = choices.indexOf(key)
  const loose = choices.flatMap((choice, at) => (choice.toLowerCase() === key.toLowerCase() ? at + 1 : []))
  return exact >= 0 ? [exact + 1] : loose.length === 1 ? loose : undefined
}

/** "b) Rome" or "B (Rome)", where the second choice is Rome. */
function asLetterAndText(key: string, choices: string[]): Positions {
  const [, letter = '', text] = LETTER_AND_TEXT.exec(key.toLowerCase()) ?? []
  const place = placeOfLetter(letter)
  const choice = choices[place - 1]?.toLowerCase()
  return choice && [choice, `${choice})`, `${choice}.`].includes(text ?? '') ? [place] : undefined
}

const READERS: Record<Meaning, ((key: string, choices: string[]) => Positions)[]> = {
  number: [asNumbers],
  place: [asNumbers, asLetters, asLetterAndText],
  'from-zero': [fromZero],
  text: [asText],
}

function meaningsOf(key: string, choices: string[], meaning?: Meaning): number[][] {
  return (meaning ? READERS[meaning] : [...READERS.place, ...READERS.text])
    .map((read) => read(key, choices))
    .filter(
      (positions): positions is number[] => positions?.every((position) => choices[position - 1]) === true,
    )
}

export const namesAChoice = (key: string, choices: string[], meaning?: Meaning): boolean =>
  key !== '' && meaningsOf(key, choices, meaning).length > 0

/** Without a `meaning`, a key may be a number, a letter or the answer itself, if it can mean only one thing. */
export function readKey(key: string, choices: string[], meaning?: Meaning): Key {
  if (!key) return NO_KEY
  const shown = `"${key.slice(0, SHOWN_LENGTH)}"`
  const [positions, ...others] = meaningsOf(key, choices, meaning)
  if (!positions)
    return {
      problem:
        meaning === 'number'
          ? phrase('Its right answer, {shown}, is not the number of one of its choices.', { shown })
          : phrase('Its right answer, {shown}, is not one of its choices.', { shown }),
    }
  if (others.some((other) => String(other) !== String(positions)))
    return {
      problem: phrase('Its right answer, {shown}, is the place of one choice and the text of another.', {
        shown,
      }),
    }
  // Where the decimal mark is a comma, a spreadsheet stores "1,3" as a number.
  const isDecimal = /^\d\.\d$/.test(key) && positions.length > 1
  return {
    choices: choices.map((text, at) => ({ text, isRight: positions.includes(at + 1) })),
    doubt: isDecimal
      ? phrase('Its right answer, {shown}, was read as choices {placeList}.', {
          shown,
          placeList: positions.join(' and '),
        })
      : undefined,
  }
}

const EVERY_PLACE = Array<string>(8).fill('any')

/** Whether a key reads as a choice's letter or number, whatever the choices are. */
const isPlace = (key: string): boolean => namesAChoice(key, EVERY_PLACE, 'place')

const TELLING_ROWS = 3

/** What a column of keys holds, if its rows leave no doubt. That settles a row in which "2" could be either. */
export function meaningOfKeys(rows: { key: string; choices: string[] }[]): KeyMeaning | undefined {
  const keyed = rows.filter(({ key, choices }) => key && choices.some(Boolean))
  const fitting = (meaning: Meaning): typeof keyed =>
    keyed.filter(({ key, choices }) => namesAChoice(key, choices, meaning))
  const [places = 0, texts = 0] = [fitting('place').length, fitting('text').length]
  const either = keyed.filter(({ key, choices }) => namesAChoice(key, choices)).length
  const zeros = keyed.filter(({ key }) => key === '0').length
  if (zeros > 1 && texts < keyed.length && fitting('from-zero').length === keyed.length) return 'from-zero'
  if (either === 0 && keyed.length > 1 && !keyed.some(({ key }) => isPlace(key))) return 'extra'
  if (places === either && places - texts >= TELLING_ROWS) return 'place'
  return texts === either && texts - places >= TELLING_ROWS ? 'text' : undefined
}
