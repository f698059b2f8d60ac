import type { ItemKind } from '@/lib/decks/deck'

interface KindWords {
  name: string
  hint: string
  /** What one of its `answers` is called. */
  answer: string
}

export const KINDS: Record<ItemKind, KindWords> = {
  choice: { name: 'Choice', hint: 'Pupils pick one. Any right answer counts.', answer: 'Right answer' },
  all: {
    name: 'Pick all',
    hint: 'Pupils have to tick every right answer, and no other.',
    answer: 'Right answer',
  },
  typed: { name: 'Typed', hint: 'Pupils type. Spacing does not matter.', answer: 'Accepted answer' },
  card: { name: 'Card', hint: "Wrong choices are borrowed from the deck's other cards.", answer: 'Answer' },
  number: {
    name: 'Number',
    hint: 'Pupils type a number. It is right however it is written.',
    answer: 'Right number',
  },
  order: { name: 'Order', hint: 'Pupils put them in order. Write them in the right one.', answer: 'Item' },
  match: { name: 'Pairs', hint: 'Pupils find what goes with each.', answer: 'Partner' },
  poll: { name: 'Poll', hint: 'Pupils pick one, and none is right or wrong.', answer: 'Choice' },
  spelling: {
    name: 'Spelling',
    hint: 'Pupils hear the first word, and type it or any other that you accept.',
    answer: 'Word',
  },
}
