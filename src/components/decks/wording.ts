import type { ItemKind } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'

/** The messages for a list of answers. */
type RowWords = Record<'all' | 'one' | 'remove' | 'add', string>

const RIGHT_ANSWERS: RowWords = {
  all: phrase('Right answers'),
  one: phrase('Right answer {number}'),
  remove: phrase('Remove right answer {number}'),
  add: phrase('Another right answer'),
}
export const WRONG_CHOICES: RowWords = {
  all: phrase('Wrong choices'),
  one: phrase('Wrong choice {number}'),
  remove: phrase('Remove wrong choice {number}'),
  add: phrase('Another wrong choice'),
}

interface KindWords {
  name: string
  hint: string
  answer: RowWords
}

export const KINDS: Record<ItemKind, KindWords> = {
  choice: {
    name: phrase('Choice'),
    hint: phrase('Pupils pick one. Any right answer counts.'),
    answer: RIGHT_ANSWERS,
  },
  all: {
    name: phrase('Pick all'),
    hint: phrase('Pupils have to tick every right answer, and no other.'),
    answer: RIGHT_ANSWERS,
  },
  typed: {
    name: phrase('Typed'),
    hint: phrase('Pupils type. Spacing does not matter.'),
    answer: {
      all: phrase('Accepted answers'),
      one: phrase('Accepted answer {number}'),
      remove: phrase('Remove accepted answer {number}'),
      add: phrase('Another accepted answer'),
    },
  },
  card: {
    name: phrase('Card'),
    hint: phrase("Wrong choices are borrowed from the deck's other cards."),
    answer: {
      all: phrase('Answers'),
      one: phrase('Answer {number}'),
      remove: phrase('Remove answer {number}'),
      add: phrase('Another answer'),
    },
  },
  number: {
    name: phrase('Number'),
    hint: phrase('Pupils type a number. It is right however it is written.'),
    answer: {
      all: phrase('Right numbers'),
      one: phrase('Right number {number}'),
      remove: phrase('Remove right number {number}'),
      add: phrase('Another right number'),
    },
  },
  order: {
    name: phrase('Order'),
    hint: phrase('Pupils put them in order. Write them in the right one.'),
    answer: {
      all: phrase('Items'),
      one: phrase('Item {number}'),
      remove: phrase('Remove item {number}'),
      add: phrase('Another item'),
    },
  },
  match: {
    name: phrase('Pairs'),
    hint: phrase('Pupils find what goes with each.'),
    answer: {
      all: phrase('Pairs'),
      one: phrase('Partner {number}'),
      remove: phrase('Remove pair {number}'),
      add: phrase('Another pair'),
    },
  },
  poll: {
    name: phrase('Poll'),
    hint: phrase('Pupils pick one, and none is right or wrong.'),
    answer: {
      all: phrase('Choices'),
      one: phrase('Choice {number}'),
      remove: phrase('Remove choice {number}'),
      add: phrase('Another choice'),
    },
  },
  spelling: {
    name: phrase('Spelling'),
    hint: phrase('Pupils hear the first word, and type it or any other that you accept.'),
    answer: {
      all: phrase('Words'),
      one: phrase('Word {number}'),
      remove: phrase('Remove word {number}'),
      add: phrase('Another word'),
    },
  },
}
