import type { NewQuestion } from 'abacade/sdk/questions'
import type { Random } from 'abacade/sdk/rules'
import { classSupplier } from 'abacade/sdk/sources'
import { phrase } from 'abacade/sdk/rules'
import { TEAM_SIZE } from './Validator'

export { manifest, validator } from './Validator'

const CHOICES_TO_A_SUM = 8
const PLAIN_SUM = /^[\d\s?=]*\d[\d\s?=]*[+−×÷][\d\s+−×÷?=]+$/

const isPlainSum = ({ prompt, choices = [] }: NewQuestion): boolean =>
  PLAIN_SUM.test(prompt) &&
  choices.every(({ text, drawing, picture }) => /^\d+$/.test(text) && !drawing && !picture)

/** Only a plain sum is sure to have no other right answer, so only that borrows more: the nearest of the others'. */
function withMoreChoices(questions: NewQuestion[], random: Random): NewQuestion[] {
  const numbers = [
    ...new Set(
      questions.filter(isPlainSum).flatMap(({ choices = [] }) => choices.map(({ text }) => Number(text))),
    ),
  ]
  return questions.map((question) => {
    const { choices = [] } = question
    if (!isPlainSum(question)) return question
    const own = choices.map(({ text }) => Number(text))
    // Round any of its choices, so that the answer is not the one in the middle.
    const centre = random.pick(own)
    const nearest = numbers
      .filter((number) => !own.includes(number))
      .sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre))
    const more = random.sample(nearest.slice(0, CHOICES_TO_A_SUM), CHOICES_TO_A_SUM - own.length)
    const all = random.shuffle([...choices, ...more.map((number) => ({ text: String(number) }))])
    return {
      ...question,
      choices: all,
      right: question.right?.map((at) => all.findIndex((choice) => choice === choices[at])),
    }
  })
}

export const supplier = classSupplier({
  suits: {
    test: ({ kind = 'one', right = [], choices = [], keepsOrder }) =>
      kind === 'one' && right.length === 1 && choices.length >= TEAM_SIZE && !keepsOrder,
    needs: phrase(
      'Huddle needs questions with one right answer among {teamSize} or more different ones, to deal among a team.',
      { teamSize: TEAM_SIZE },
    ),
  },
  prepare: withMoreChoices,
})
