import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'
import { luckOf } from '../marking'
import type { Given, Question } from '../question'
import { mistakeIn, promptWords, rightWords, wordsOf } from '../wording'

const LONGEST_KEPT = 300

/** One answer, as a game or a practice session tells of it. */
export interface GivenAnswer {
  question: Question
  /** Null if the time ran out. */
  given: Given | null
  isRight: boolean
  /** How long it took. */
  ms?: number
  isHelped?: boolean
}

/** One answer in a pupil's record. */
export interface Answer extends NonNullable<Question['about']>, Omit<GivenAnswer, 'question' | 'given'> {
  /** The same for the same question, wherever it is asked. */
  key: string
  prompt: string
  answer: string
  given: string | null
  /** How likely a guess was to be right. */
  luck: number
  mistake?: string
  /** It was asked to find the pupil's level. */
  isPlacement?: true
  /** Kept for one that was missed, so that it can be asked again. */
  question?: Question
  /** An adult's, which goes before the marking. */
  verdict?: 'accepted' | 'void'
}

type About = NonNullable<Question['about']>

export function keyOf(question: Question, otherwise?: About): string {
  const { about = otherwise, key, picture } = question
  const name = key ?? `${promptWords(question)} ${picture} ${rightWords(question)}`
  // With a letter first, since an object would put keys that look like numbers in another order.
  return `k${bytesToHex(sha256(`${about?.subject} ${name}`).slice(0, 6))}`
}

const clipped = (text: string): string =>
  text.length > LONGEST_KEPT ? `${text.slice(0, LONGEST_KEPT)}…` : text

/** `otherwise` is where it goes if its question does not say. */
export function toAnswer(
  { question, given, ...outcome }: GivenAnswer,
  otherwise: About,
  key = keyOf(question, otherwise),
): Answer {
  const about = question.about ?? otherwise
  return {
    ...about,
    ...outcome,
    key,
    prompt: clipped(promptWords(question)),
    answer: clipped(rightWords(question)),
    given: given === null ? null : clipped(wordsOf(question, given)),
    luck: Math.round(luckOf(question) * 100) / 100,
    ...(!outcome.isRight && {
      question: { ...question, about },
      mistake: given === null ? undefined : mistakeIn(question, given),
    }),
  }
}

export const counts = ({ verdict }: Answer): boolean => verdict !== 'void'

export const countsAsRight = ({ isRight, verdict }: Answer): boolean => isRight || verdict === 'accepted'
