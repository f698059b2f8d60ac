import { gist, questionSchema, type Question } from 'abacade/sdk/questions'
import { phrase, refuse, type Supplier } from 'abacade/sdk/rules'
import { checkSource, drawQuestions } from 'abacade/sdk/sources'
import type { Config, Pairs, Side } from './types'

export { manifest, validator } from './Validator'

/** Many are drawn, since answers repeat and a table needs different ones. */
const DRAWN = 60
const FEWEST_PAIRS = 3
/** What a card has room for. */
const LONGEST = { question: 70, answer: 40 }

function pairOf(question: Question): Pairs[number] | undefined {
  const { kind, prompt, picture, drawing, accepted, choices, right, marking, dictation } = question
  const [written] = accepted
  const answer: Side | undefined =
    kind === 'one'
      ? choices[right[0] ?? -1]
      : written
        ? { text: `${written} ${marking?.unit ?? ''}`.trim(), picture: null }
        : undefined
  const fits = answer && prompt.length <= LONGEST.question && answer.text.length <= LONGEST.answer
  return fits && dictation === undefined ? [{ text: prompt, picture, drawing }, answer] : undefined
}

export const supplier: Supplier<Config, Pairs | undefined> = {
  source: ({ source }) => source,
  check: ({ source }) => checkSource(source),
  draw(context) {
    const { source, pairs: wanted } = context.config
    if (!source) return undefined
    const drawn = drawQuestions(source, context, { count: DRAWN, answerBy: 'type', shuffles: true })
    if ('ok' in drawn) return drawn
    const seen = new Set<string>()
    const pairs = drawn.questions.flatMap((question) => {
      const pair = pairOf(questionSchema.parse(question))
      const names =
        pair?.map(({ text, picture, drawing }) => `${gist(text)} ${picture} ${drawing?.label}`) ?? []
      if (!pair || names.some((name) => seen.has(name))) return []
      for (const name of names) seen.add(name)
      return [pair]
    })
    return pairs.length >= FEWEST_PAIRS
      ? pairs.slice(0, wanted)
      : refuse(
          phrase('"{title}" has too few short questions with different answers to make pairs. Pick others.', {
            title: drawn.title,
          }),
        )
  },
}
