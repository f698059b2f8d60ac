import * as z from 'zod'
import type { Random } from '@/lib/arcade/game/random'
import type { Seat } from '@/lib/arcade/game/seat'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { isRight, luckOf, tidyGiven } from './marking'
import { questionSchema, type Given, type Question } from './question'
import type { GivenAnswer } from './record/answer'
import { positionAfter } from './record/knowledge'

/** How many other questions come before a missed one is asked again. */
const RETRY_AFTER = 3

const place = z.int().min(0)

/**
 * The questions of a game whose players go at their own pace. Its size does not grow with the class: players share
 * lanes, and each goes round theirs from a different place.
 */
export const poolSchema = z
  .object({
    title: z.string().max(LIMITS.questionTextLength),
    questions: z.array(questionSchema).min(1).max(LIMITS.questionsInPool),
    /** Places in `questions`. */
    lanes: z.array(z.array(place).min(1).max(LIMITS.questionsInPool)).min(1).max(LIMITS.playersPerRoom),
    /** The lanes are a topic's levels in order, and a player's answers move them up and down. */
    climbs: z.boolean(),
    /** Each person's lane in the order of the seats, and then the one for bots and latecomers. */
    starts: z
      .array(z.number().min(0))
      .min(1)
      .max(LIMITS.playersPerRoom + 1),
  })
  .refine(
    ({ questions, lanes }) => lanes.flat().every((at) => at < questions.length),
    phrase('A lane has no such question.'),
  )

export type Pool = z.output<typeof poolSchema>
export type NewPool = z.input<typeof poolSchema>

export interface StreamAnswer extends Pick<GivenAnswer, 'given' | 'isRight'> {
  /** Its place in the pool. */
  question: number
  ms: number
  isRetry?: true
}

/** One player's way through a pool. All of it is secret. */
export interface Stream {
  /** With fractions, where the pool climbs. */
  lane: number
  cursor: number
  /** The place in the pool of the question that is being asked. */
  question: number
  isRetry: boolean
  /** The missed ones, each with how many answers will have been given when it comes back. */
  retries: [question: number, after: number][]
  answers: StreamAnswer[]
}

export function questionAt({ questions }: Pool, at: number): Question {
  const question = questions[at]
  if (!question) throw new Error('The pool has no such question.')
  return question
}

function moveOn({ lanes }: Pool, stream: Stream, random: Random): void {
  const retry = (stream.retries[0]?.[1] ?? Infinity) <= stream.answers.length && stream.retries.shift()
  stream.isRetry = Boolean(retry)
  if (retry) return void (stream.question = retry[0])
  const lane = lanes[Math.floor(stream.lane) + Number(random.chance(stream.lane % 1))] ?? lanes.at(-1) ?? []
  stream.question = lane[stream.cursor++ % lane.length] ?? 0
}

/** `seats` are those that the game began with. Leave them out for a latecomer. */
export function openStream(
  pool: Pool,
  playerId: string,
  random: Random,
  seats: readonly Seat[] = [],
): Stream {
  const person = seats.filter(({ bot }) => !bot).findIndex((seat) => seat.playerId === playerId)
  const lane = Math.min(pool.lanes.length - 1, pool.starts[person] ?? pool.starts.at(-1) ?? 0)
  const cursor = random.int(0, LIMITS.questionsInPool)
  const stream: Stream = { lane, cursor, question: 0, isRetry: false, retries: [], answers: [] }
  moveOn(pool, stream, random)
  return stream
}

/** Marks an answer to the stream's question, or null for none in time, and goes on to the next. */
export function answerStream(
  pool: Pool,
  stream: Stream,
  { given: sent, ms }: { given: Given | null; ms: number },
  random: Random,
): StreamAnswer | Refusal {
  const question = questionAt(pool, stream.question)
  const given = sent === null ? null : tidyGiven(question, sent)
  if (isRefusal(given)) return given
  const answer = {
    question: stream.question,
    given,
    ms,
    isRight: given !== null && isRight(question, given, true),
  }
  if (pool.climbs && !stream.isRetry) {
    // Positions count from 1.
    const level = 1 + pool.lanes.findIndex((lane) => lane.includes(answer.question))
    const position = positionAfter(
      stream.lane + 1,
      { ...answer, level, luck: luckOf(question) },
      stream.answers.length,
    )
    stream.lane = Math.min(pool.lanes.length, position) - 1
  }
  stream.answers.push({ ...answer, ...(stream.isRetry && { isRetry: true }) })
  if (!answer.isRight) stream.retries.push([answer.question, stream.answers.length + RETRY_AFTER])
  moveOn(pool, stream, random)
  return answer
}

/** For the record. A question that came back is left out, since its answer had just been shown. */
export function answersIn(pool: Pool, stream: Stream | undefined): GivenAnswer[] {
  return (stream?.answers ?? []).flatMap(({ isRetry, question, ...answer }) =>
    isRetry ? [] : { ...answer, question: questionAt(pool, question) },
  )
}
