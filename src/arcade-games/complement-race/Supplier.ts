import type { NewPool, NewQuestion } from 'abacade/sdk/questions'
import type { Supplier } from 'abacade/sdk/rules'
import { checkSource, drawPool } from 'abacade/sdk/sources'
import type { Config } from './config'

export { manifest, validator } from './Validator'

const QUESTIONS = 150
const MOST_CHOICES = 6

/** A driver has time for one tap. */
const suits = ({ kind = 'one', choices = [] }: NewQuestion): boolean =>
  kind === 'one' && choices.length <= MOST_CHOICES

export const supplier: Supplier<Config, NewPool | undefined> = {
  source: ({ source }) => source,
  check: ({ source }) => checkSource(source),
  draw(context) {
    const { source } = context.config
    return source ? drawPool(source, context, { count: QUESTIONS, answerBy: 'choose', suits }) : undefined
  },
}
