import type { RoundsMaterial } from 'abacade/sdk/rounds'
import type { Supplier } from 'abacade/sdk/rules'
import { checkSource, drawQuestions, fromDeck } from 'abacade/sdk/sources'
import { STARTER_DECK } from './starter-deck'
import { sourceOf, validator, type Config } from './Validator'

export { manifest, validator } from './Validator'

export const supplier: Supplier<Config, RoundsMaterial> = {
  source: sourceOf,
  check: (config) => checkSource(config.source),
  draw(context) {
    const { config, deck } = context
    const source = sourceOf(config)
    // The tables check has a length of its own.
    const count = source?.kind === 'tables-check' ? validator.defaultConfig.questions : config.questions
    const asking = { count, answerBy: config.cards, shuffles: config.shuffle }
    return source && !deck
      ? drawQuestions(source, context, asking)
      : fromDeck(config.deck || 'starter', deck ?? STARTER_DECK, context, asking)
  },
}
