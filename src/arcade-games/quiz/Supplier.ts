import { flawOf, type DeckItem, type RoundsMaterial } from 'abacade/sdk/rounds'
import { refuse, type Supplier } from 'abacade/sdk/rules'
import { cardsOf, shuffled } from './cards'
import { toQuestion } from './questions'
import { STARTER_DECK } from './starter-deck'
import type { Config } from './Validator'

export { manifest, validator } from './Validator'

function takeFinished(items: Iterable<DeckItem>, count: number): DeckItem[] {
  const taken: DeckItem[] = []
  for (const item of items) if (!flawOf(item) && taken.push(item) === count) break
  return taken
}

export const supplier: Supplier<Config, RoundsMaterial> = {
  deckId: ({ deck }) => deck || null,
  draw({ config, deck, random }) {
    const { title, items } = deck ?? STARTER_DECK
    const drawn = takeFinished(config.shuffle ? shuffled(items, random) : items, config.questions)
    if (drawn.length === 0) return refuse('That deck has no finished questions yet.')
    const cards = cardsOf(items, drawn, random)
    return {
      title,
      questions: drawn.map((item) => toQuestion(item, cards, config.cards, random)),
    }
  },
}
