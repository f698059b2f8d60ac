import { phrase } from '@/lib/language/phrase'
import { questionSchema } from '@/lib/questions/question'
import { toAnswer, type Answer } from '@/lib/questions/record/answer'
import { writeSum } from '@/lib/soroban/step-wording'
import { totalOf } from '@/lib/soroban/steps'
import { firstAttempts, type Attempt } from './mastery'

function sumAsAnswer({ terms, skills, given, right }: Attempt): Answer {
  const sum = { kind: 'number', prompt: writeSum(terms), accepted: [String(totalOf(terms))], padKeys: [] }
  return toAnswer(
    { question: questionSchema.parse(sum), given: String(given), isRight: right },
    { subject: 'abacus', title: phrase('Abacus'), skill: skills.at(-1) },
  )
}

/** A session's answers as they go in the pupil's record, with an adult's corrections. */
export function answersIn(attempts: readonly Attempt[]): Answer[] {
  return firstAttempts(attempts).map((attempt) => ({
    ...(attempt.asked ?? sumAsAnswer(attempt)),
    isRight: attempt.right,
    isHelped: attempt.helped,
    ms: attempt.ms,
  }))
}
