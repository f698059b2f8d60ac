import type { Random } from '@/lib/arcade/game/random'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { choicesOf, referenceIn } from '@/lib/decks/choices'
import { filled, pictureAddress, type DeckItem } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'
import { plainText } from '@/lib/notation/plain'
import { canBeSimpler, isRight, SIMPLER } from '../marking'
import { isNumber } from '../number'
import type { NewQuestion } from '../question'
import { loosely, type Cards } from './cards'

/** Of a typed answer's source. Nobody would type a longer one, and a deal has many to read. */
const LONGEST_FORMULA = 200

const PAIRS_IN_ORDER = [
  ['true', 'false'],
  ['yes', 'no'],
]

interface Arranged {
  texts: string[]
  keepsOrder: boolean
}

function distinct(texts: string[]): string[] {
  return [...new Set(filled(texts))]
}

const namesLetters = (texts: string[]): boolean => texts.some((text) => referenceIn(text) === 'letters')

function arrange(texts: string[], random: Random): Arranged {
  const both = texts.length === 2 ? texts.map(loosely) : []
  const pair = PAIRS_IN_ORDER.find((words) => words.every((word) => both.includes(word)))
  if (pair)
    return {
      texts: [...texts].sort((a, b) => pair.indexOf(loosely(a)) - pair.indexOf(loosely(b))),
      keepsOrder: true,
    }
  const last = texts.filter(referenceIn).sort()
  const rest = texts.filter((text) => !last.includes(text))
  return {
    texts: [...(namesLetters(last) ? rest : random.shuffle(rest)), ...last],
    keepsOrder: last.length > 0,
  }
}

function typed(
  item: DeckItem,
  accepted: string[],
): Pick<NewQuestion, 'kind' | 'accepted' | 'marking' | 'note'> {
  const { kind, capitalsCount, byValue, tolerance, form } = item
  const unit = item.unit?.trim()
  const numberRules = { ...(tolerance && { tolerance }), ...(unit && { unit }), ...(form && { form }) }
  if (kind === 'number' || (byValue && accepted.every((answer) => isNumber(answer))))
    return { kind: 'number', accepted, marking: numberRules }
  return {
    kind: 'typed',
    // Nobody types TeX.
    accepted: [
      ...new Set([...accepted, ...accepted.filter(({ length }) => length <= LONGEST_FORMULA).map(plainText)]),
    ].slice(0, LIMITS.questionChoices),
    marking: {
      ...(capitalsCount && { capitalsCount }),
      ...(byValue && { byValue, ...numberRules }),
      ...(kind === 'card' && { splitsAnswers: true }),
    },
    ...(capitalsCount && { note: phrase('Capitals count.') }),
  }
}

function choicesFor(item: DeckItem, texts: string[]): NewQuestion['choices'] {
  const written = choicesOf(item)
  return texts.map((text) => {
    const picture = written.find((choice) => choice.text.trim() === text)?.picture
    return { text, ...(picture && { picture: pictureAddress(picture) }) }
  })
}

function chosen(item: DeckItem, answers: string[], { texts, keepsOrder }: Arranged): Partial<NewQuestion> {
  return {
    kind: item.kind === 'all' ? 'all' : 'one',
    choices: choicesFor(item, texts),
    right: texts.flatMap((text, index) => (answers.includes(text) ? index : [])),
    keepsOrder,
  }
}

function jumbled(
  item: DeckItem,
  kind: 'order' | 'match',
  answers: string[],
  random: Random,
): Partial<NewQuestion> {
  const texts = random.shuffle(answers)
  return {
    kind,
    choices: choicesFor(item, texts),
    right: answers.map((text) => texts.indexOf(text)),
    ...(kind === 'match' && { stems: filled(item.stems ?? []) }),
  }
}

function answering(
  item: DeckItem,
  cards: Cards,
  way: 'choose' | 'type',
  random: Random,
): Partial<NewQuestion> {
  const { kind } = item
  const answers = distinct(item.answers)
  if (kind === 'typed' || kind === 'number') return typed(item, answers)
  if (kind === 'order' || kind === 'match') return jumbled(item, kind, answers, random)
  if (kind === 'spelling') return { kind: 'typed', accepted: answers, marking: {}, dictation: answers[0] }
  if (kind === 'card') {
    const [own, wrong] = [answers.slice(0, 1), way === 'type' ? [] : cards.borrow(item)]
    return wrong.length === 0
      ? typed(item, cards.accepted(item))
      : chosen(item, own, arrange([...own, ...wrong], random))
  }
  const written = choicesOf(item).map(({ text }) => text)
  if (kind === 'poll') return { kind, choices: choicesFor(item, distinct(written)), keepsOrder: true }
  return chosen(
    item,
    answers,
    item.keepsOrder ? { texts: filled(written), keepsOrder: true } : arrange(distinct(written), random),
  )
}

/** A card is typed whatever the `way` if there are no `cards` to borrow wrong choices from. */
export function toQuestion(
  item: DeckItem,
  cards: Cards,
  way: 'choose' | 'type',
  random: Random,
): NewQuestion {
  const explanation = item.explanation?.trim()
  return {
    prompt: item.prompt.trim(),
    seconds: item.seconds,
    picture: item.picture && pictureAddress(item.picture),
    ...(explanation && { explanation: { text: explanation } }),
    ...answering(item, cards, way, random),
  }
}

/** How a typed answer to an item would be marked. For a choice, it is the choice's text. */
export function markTyped(item: DeckItem, given: string): { right: boolean; hint?: string } {
  const { kind = 'typed', accepted = [], marking } = typed(item, distinct(item.answers))
  const question = { kind, accepted, marking, right: [] }
  if (!given.trim() || given.length > LIMITS.questionTextLength) return { right: false }
  return canBeSimpler(question, given)
    ? { right: false, hint: SIMPLER }
    : { right: isRight(question, given, true) }
}
