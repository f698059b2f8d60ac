import {
  choicesOf,
  filled,
  pictureAddress,
  referenceIn,
  type DeckItem,
  type NewQuestion,
} from 'abacade/sdk/rounds'
import type { Random } from 'abacade/sdk/rules'
import { loosely, type Cards } from './cards'
import type { Config } from './Validator'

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
  { kind, capitalsCount, byValue, tolerance }: DeckItem,
  accepted: string[],
): Partial<NewQuestion> {
  return {
    kind: 'typed',
    accepted,
    marking: {
      ...(capitalsCount && { capitalsCount }),
      ...(byValue && { byValue, ...(tolerance && { tolerance }) }),
      ...(kind === 'card' && { splitsAnswers: true }),
    },
    ...(capitalsCount && { note: 'Capitals count.' }),
  }
}

function chosen(
  { kind }: DeckItem,
  answers: string[],
  { texts, keepsOrder }: Arranged,
): Partial<NewQuestion> {
  const letters = `The choices are A to ${String.fromCharCode(64 + texts.length)}, in order.`
  return {
    kind: kind === 'all' ? 'all' : 'one',
    choices: texts.map((text) => ({ text })),
    right: texts.flatMap((text, index) => (answers.includes(text) ? index : [])),
    keepsOrder,
    ...(kind !== 'card' &&
      namesLetters(texts) && { note: kind === 'all' ? `Pick every right answer. ${letters}` : letters }),
  }
}

/** A card is typed whatever the `way` if there are no `cards` to borrow wrong choices from. */
export function toQuestion(item: DeckItem, cards: Cards, way: Config['cards'], random: Random): NewQuestion {
  const shared = {
    prompt: item.prompt.trim(),
    seconds: item.seconds,
    picture: item.picture && pictureAddress(item.picture),
  }
  const answers = distinct(item.answers)
  if (item.kind === 'typed') return { ...shared, ...typed(item, answers) }
  if (item.kind === 'card') {
    const [own, wrong] = [answers.slice(0, 1), way === 'type' ? [] : cards.borrow(item)]
    if (wrong.length === 0) return { ...shared, ...typed(item, cards.accepted(item)) }
    return { ...shared, ...chosen(item, own, arrange([...own, ...wrong], random)) }
  }
  const written = choicesOf(item).map(({ text }) => text)
  const arranged = item.keepsOrder
    ? { texts: filled(written), keepsOrder: true }
    : arrange(distinct(written), random)
  return { ...shared, ...chosen(item, answers, arranged) }
}
