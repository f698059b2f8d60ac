import { phrase } from '@/lib/language/phrase'
import type { DeckItem } from './deck'

export interface Choice {
  text: string
  isRight: boolean
  /** With one, its text is only its name. */
  picture?: string
}

type Choices = Pick<DeckItem, 'answers' | 'wrong' | 'rightAt' | 'choicePictures'>

/** Of a choice, or of a spreadsheet's column: 0 is A, and 26 is AA. */
export const letterAt = (place: number): string =>
  place < 0 ? '' : letterAt(Math.floor(place / 26) - 1) + String.fromCharCode(65 + (place % 26))

/** In the order in which they were written. */
export function choicesOf({ answers, wrong, rightAt, choicePictures }: Choices): Choice[] {
  const choices = wrong.map((text) => ({ text, isRight: false }))
  let place = -1
  for (const [index, text] of answers.entries()) {
    place = Math.max(place + 1, rightAt?.[index] ?? 0)
    choices.splice(place, 0, { text, isRight: true })
  }
  return choices.map((choice, at) =>
    choicePictures?.[at] ? { ...choice, picture: choicePictures[at] } : choice,
  )
}

export function fromChoices(choices: Choice[]): Choices & { rightAt: number[] } {
  return {
    answers: choices.flatMap(({ text, isRight }) => (isRight ? text : [])),
    wrong: choices.flatMap(({ text, isRight }) => (isRight ? [] : text)),
    rightAt: choices.flatMap(({ isRight }, place) => (isRight ? place : [])),
    ...(choices.some(({ picture }) => picture) && {
      choicePictures: choices.map(({ picture }) => picture ?? null),
    }),
  }
}

/** The changes that give an item these choices in place of its own. */
export function replacing(choices: Choice[]): Choices {
  const { rightAt, choicePictures, ...texts } = fromChoices(choices)
  return {
    ...texts,
    choicePictures,
    rightAt: rightAt.some((place, at) => place !== at) ? rightAt : undefined,
  }
}

/** A name for a choice that is only a picture. It gives nothing away, and no other choice has it. */
export function pictureName(others: readonly { text: string }[]): string {
  let place = 1
  while (others.some(({ text }) => text === `Picture ${place}`)) place++
  return phrase('Picture {place}', { place })
}

const AND = '(?:,|&|\\+|,? (?:and|or|nor|y|o|ni|et|ou|und|oder|noch|e|en|of|i|och) )'
const LETTER = '\\(?[a-h]\\)?'
const LEAD =
  '(?:(?:both|either|neither|only|just|options?|answers?|choices?|ambas|ambos|solo|ni|la|las|les|réponses|sowohl|weder|nur|beide|sia) )'
const VERDICT = '(?: (?:only|are|is|son|sont|sind|sono|são) ?(?:\\p{L}+ ?){0,2})?'
const BY_LETTER = new RegExp(
  `^(?:${LEAD}{0,2}${LETTER}(?: ?(?:${AND}| als auch ) ?(?:la )?${LETTER}){1,7}${VERDICT}|(?:only|just|solo|nur) ${LETTER}|${LETTER} only)[.!]?$`,
  'iu',
)
const BY_PLACE = new RegExp(
  [
    /^(all|none|both|neither|any|either)( (of )?(the |these |those )?(\p{L}+ )?(above|below|previous|preceding)\b.*| of (these|them|those)( (answers|options|choices))?| (the )?(answers|options|choices)( are \p{L}+)?| are (correct|true|right))$/u,
    /^(tod[ao]s|ningun[ao]|nenhuma?|amb[ao]s)\b.* (anteriores|acima|correctas?|corretas?)$/u,
    /^(tou(te)?s|aucune?)\b.* (réponses|propositions|ci-dessus|précédente?s)/u,
    /^(alle|keine|nichts|geen)\b.* ?(oben|obigen|genannten|antworten|davon|bovenstaande)/u,
    /^(tutt[ei]|nessun[ao])\b.* (precedenti|risposte|sopra)/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'iu',
)
const LONGEST_REFERENCE = 60

/** How a choice speaks of the others: as "Both A and B" does, as "All of the above" does, or not at all. */
export function referenceIn(choice: string): 'letters' | 'places' | undefined {
  const text = choice.trim()
  if (text.length > LONGEST_REFERENCE) return undefined
  // "a + b" is algebra.
  if (BY_LETTER.test(text) && !/^[a-h] ?\+/.test(text)) return 'letters'
  return BY_PLACE.test(text.replace(/[.!]$/, '')) ? 'places' : undefined
}
