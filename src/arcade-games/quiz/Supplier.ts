import { flawOf, type RoundsMaterial } from '@/lib/arcade/game-sdk/rounds'
import { refuse, type Supplier } from '@/lib/arcade/game-sdk/rules'
import { toQuestion } from './questions'
import { STARTER_DECK } from './starter-deck'
import type { Config } from './Validator'

export { manifest, validator } from './Validator'

export const supplier: Supplier<Config, RoundsMaterial> = {
  deckId: ({ deck }) => deck || null,
  draw({ config, deck, random }) {
    const { title, items } = deck ?? STARTER_DECK
    const playable = items.filter((item) => !flawOf(item))
    if (playable.length === 0) return refuse('That deck has no finished questions yet.')
    const drawn = config.shuffle
      ? random.sample(playable, config.questions)
      : playable.slice(0, config.questions)
    const cards = playable.filter(({ kind }) => kind === 'card')
    return {
      title,
      questions: drawn.map((item) => toQuestion(item, cards, config.cards, random)),
    }
  },
}
