import { answersIn, answerStream, questionAt, questionSchema, type GivenAnswer } from 'abacade/sdk/questions'
import type { RulesContext } from 'abacade/sdk/rules'
import { phrase } from 'abacade/sdk/rules'
import type { Config } from './config'
import { answerTo } from './desk'
import type { Desk, Question, State } from './types'

/** Whether a digit is right, or null for none in time. It is noted for the record, unless a stand-in gave it. */
export function mark(
  { pool }: State,
  desk: Desk,
  question: Question,
  digit: number | null,
  { now, random, edition, isStandIn }: RulesContext<Config> & { isStandIn?: boolean },
): boolean {
  const { target, given, askedAt } = question
  const ms = now - askedAt
  const isOwn = !isStandIn
  if (!pool || !desk.stream) {
    if (edition && isOwn && digit !== null) (desk.sums ??= []).push({ target, given, digit, ms })
    return digit === answerTo(question)
  }
  question.right = [...questionAt(pool, desk.stream.question).right]
  const answer = answerStream(pool, desk.stream, { given: digit === null ? null : [digit], ms }, random)
  if (!isOwn) desk.stream.answers.pop()
  return 'isRight' in answer && answer.isRight
}

export function answersOf({ pool, desks }: State, playerId: string): GivenAnswer[] {
  const { stream, sums = [] } = desks[playerId] ?? {}
  const answers = pool
    ? answersIn(pool, stream)
    : sums.map(({ digit, ms, ...sum }) => ({
        question: questionSchema.parse({
          kind: 'number',
          prompt: `${sum.given} + ? = ${sum.target}`,
          accepted: [String(answerTo(sum))],
          padKeys: [],
          about: { subject: 'number-bonds', title: phrase('Number bonds'), skill: `bonds-to-${sum.target}` },
        }),
        given: String(digit),
        isRight: digit === answerTo(sum),
        ms,
      }))
  // Running out of time in a race says that they were slow, and not that they do not know.
  return answers.filter(({ given }) => given !== null)
}
