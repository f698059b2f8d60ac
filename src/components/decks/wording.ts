import type { ItemKind } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'

interface KindWords {
  name: string
  hint: string
  /** What one of its `answers` is called. */
  answer: string
}

export const KINDS: Record<ItemKind, KindWords> = {
  choice: {
    name: phrase('Choice'),
    hint: phrase('Pupils pick one. Any right answer counts.'),
    answer: phrase('Right answer'),
  },
  all: {
    name: phrase('Pick all'),
    hint: phrase('Pupils have to tick every right answer, and no other.'),
    answer: phrase('Right answer'),
  },
  typed: {
    name: phrase('Typed'),
    hint: phrase('Pupils type. Spacing does not matter.'),
    answer: phrase('Accepted answer'),
  },
  card: {
    name: phrase('Card'),
    hint: phrase("Wrong choices are borrowed from the deck's other cards."),
    answer: phrase('Answer'),
  },
  number: {
    name: phrase('Number'),
    hint: phrase('Pupils type a number. It is right however it is written.'),
    answer: phrase('Right number'),
  },
  order: {
    name: phrase('Order'),
    hint: phrase('Pupils put them in order. Write them in the right one.'),
    answer: phrase('Item'),
  },
  match: {
    name: phrase('Pairs'),
    hint: phrase('Pupils find what goes with each.'),
    answer: phrase('Partner'),
  },
  poll: {
    name: phrase('Poll'),
    hint: phrase('Pupils pick one, and none is right or wrong.'),
    answer: phrase('Choice'),
  },
  spelling: {
    name: phrase('Spelling'),
    hint: phrase('Pupils hear the first word, and type it or any other that you accept.'),
    answer: phrase('Word'),
  },
}
