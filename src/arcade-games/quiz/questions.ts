import { filled, gist, pictureAddress, type DeckItem, type NewQuestion } from '@/lib/arcade/game-sdk/rounds'
import type { Random } from '@/lib/arcade/game-sdk/rules'
import type { Config } from './Validator'

const BORROWED = 3
const MOST_ACCEPTED = 8
/** How many cards are looked at for them, which keeps a deck of thousands quick. */
const CANDIDATES = 40
const PAIRS_IN_ORDER = [
  ['true', 'false'],
  ['yes', 'no'],
]
const ABOUT_THE_REST = /^(all|none|both|neither) of (the above|these)\.?$/i

function distinct(texts: string[]): string[] {
  return [...new Set(filled(texts))]
}

/** A typed answer cannot tell "Paris" from "paris", and a pupil should not have to either. */
const loosely = (text: string): string => gist(text, true)

/** What this prompt has for an answer on any card. */
function answersTo(item: DeckItem, cards: DeckItem[]): string[] {
  const prompt = item.prompt.trim().toLowerCase()
  const twins = cards.filter(
    (card) => card.picture === item.picture && card.prompt.trim().toLowerCase() === prompt,
  )
  return distinct([item, ...twins].flatMap(({ answers }) => answers))
}

/** Other cards' answers, but none that is right for this one. */
function borrow(item: DeckItem, cards: DeckItem[], random: Random): string[] {
  const taken = new Set(answersTo(item, cards).map(loosely))
  const borrowed: string[] = []
  for (const card of random.sample(cards, CANDIDATES)) {
    const [text] = filled(card.answers)
    if (text === undefined || taken.has(loosely(text)) || borrowed.length === BORROWED) continue
    taken.add(loosely(text))
    borrowed.push(text)
  }
  return borrowed
}

function arrange(texts: string[], random: Random): { texts: string[]; keepsOrder: boolean } {
  const pair = PAIRS_IN_ORDER.find(
    (words) => texts.length === 2 && words.every((word) => texts.map(loosely).includes(word)),
  )
  if (pair)
    return {
      texts: [...texts].sort((a, b) => pair.indexOf(loosely(a)) - pair.indexOf(loosely(b))),
      keepsOrder: true,
    }
  const last = texts.filter((text) => ABOUT_THE_REST.test(text)).sort()
  return {
    texts: [...random.shuffle(texts.filter((text) => !last.includes(text))), ...last],
    keepsOrder: last.length > 0,
  }
}

/** A card is typed whatever the `way` if there are no `cards` to borrow wrong choices from. */
export function toQuestion(
  item: DeckItem,
  cards: DeckItem[],
  way: Config['cards'],
  random: Random,
): NewQuestion {
  const shared = {
    prompt: item.prompt.trim(),
    seconds: item.seconds,
    picture: item.picture && pictureAddress(item.picture),
  }
  const isCard = item.kind === 'card'
  if (item.kind === 'typed') return { ...shared, kind: 'typed', accepted: distinct(item.answers) }
  const wrong = isCard ? borrow(item, way === 'type' ? [] : cards, random) : distinct(item.wrong)
  if (isCard && wrong.length === 0)
    return { ...shared, kind: 'typed', accepted: answersTo(item, cards).slice(0, MOST_ACCEPTED) }

  const answers = distinct(item.answers).slice(0, isCard ? 1 : undefined)
  const { texts, keepsOrder } = arrange([...answers, ...wrong], random)
  return {
    ...shared,
    kind: item.kind === 'all' ? 'all' : 'one',
    choices: texts.map((text) => ({ text })),
    right: texts.flatMap((text, index) => (answers.includes(text) ? index : [])),
    keepsOrder,
  }
}
