import { filled, pictureAddress, type DeckItem, type NewQuestion } from '@/lib/arcade/game-sdk/rounds'
import type { Random } from '@/lib/arcade/game-sdk/rules'
import { loosely, type Cards } from './cards'
import type { Config } from './Validator'

const PAIRS_IN_ORDER = [
  ['true', 'false'],
  ['yes', 'no'],
]
const ABOUT_THE_REST = /^(all|none|both|neither) of (the above|these)\.?$/i

function distinct(texts: string[]): string[] {
  return [...new Set(filled(texts))]
}

function arrange(texts: string[], random: Random): { texts: string[]; keepsOrder: boolean } {
  const both = texts.length === 2 ? texts.map(loosely) : []
  const pair = PAIRS_IN_ORDER.find((words) => words.every((word) => both.includes(word)))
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
export function toQuestion(item: DeckItem, cards: Cards, way: Config['cards'], random: Random): NewQuestion {
  const shared = {
    prompt: item.prompt.trim(),
    seconds: item.seconds,
    picture: item.picture && pictureAddress(item.picture),
  }
  const isCard = item.kind === 'card'
  if (item.kind === 'typed') return { ...shared, kind: 'typed', accepted: distinct(item.answers) }
  const wrong = !isCard ? distinct(item.wrong) : way === 'type' ? [] : cards.borrow(item)
  if (isCard && wrong.length === 0) return { ...shared, kind: 'typed', accepted: cards.accepted(item) }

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
