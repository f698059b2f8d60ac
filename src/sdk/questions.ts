// For the rules of a game that asks questions from any source.
export { gist, guess, isRight, rightAnswer, tidyGiven } from '@/lib/questions/marking'
export { drawingSchema } from '@/lib/questions/drawing'
export {
  asked,
  givenSchema,
  isWritten,
  pictureSchema,
  questionSchema,
  solutionOf,
} from '@/lib/questions/question'
export type { Asked, Given, NewQuestion, Question, Solution } from '@/lib/questions/question'
export type { GivenAnswer } from '@/lib/questions/record/answer'
export { sourceSetting } from '@/lib/questions/source'
export type { Source } from '@/lib/questions/source'
export { answersIn, answerStream, openStream, poolSchema, questionAt } from '@/lib/questions/stream'
export type { NewPool, Pool, Stream } from '@/lib/questions/stream'
export { promptWords, rightWords, wordsOf } from '@/lib/questions/wording'
export { clashIn, LANGUAGES, languagesOf, wordOptions } from '@/lib/questions/words/options'
export { poolSize } from '@/lib/questions/words/pool-size'
