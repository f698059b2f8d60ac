import { phrase } from '@/lib/language/phrase'
import { headerKey } from '../tables/table'
import { NO_KEY, type Key } from './answer-key'
import { RIGHT_ANSWER, wholly } from './words'

/** A choice, and whatever might mark it as the right one, such as "bold". */
export interface Marked {
  text: string
  marks: string[]
}

export const STARRED = phrase('starred or ticked')

const SIGN = /^[*✓✔✅☑☒]\ufe0f? ?(?=[^*]+$)|(?<=^[^*]*[^*\s]) ?(?:\*{1,3}|[✓✔✅☑]\ufe0f?)$/
const NOTE = /(?<=\S) ?(?:[([]|(?:←|<-) ?)([\p{L} ]{4,25})[)\]]?$/u
const RIGHT_NOTE = wholly(RIGHT_ANSWER)
const LONGEST_MARKED = 2000

/** Takes a star, a tick or "(correct)" off a choice. */
export function unstarred({ text, marks }: Marked): Marked {
  if (text.length > LONGEST_MARKED) return { text, marks }
  const bare = text
    .replace(SIGN, '')
    .replace(NOTE, (note, words: string) =>
      RIGHT_NOTE.test(headerKey(words)) && !/^right$/i.test(words) ? '' : note,
    )
  return { text: bare.trim(), marks: bare === text ? marks : [...marks, STARRED] }
}

/** The marks that some choices have and others lack. A star outweighs any style. */
export function tellingMarks(choices: Marked[]): string[] {
  const written = choices.filter(({ text }) => text)
  const telling = [...new Set(written.flatMap(({ marks }) => marks))].filter(
    (mark) => !written.every(({ marks }) => marks.includes(mark)),
  )
  return telling.includes(STARRED) ? [STARRED] : telling
}

/** The key of a question that has only marks on its choices. */
export function readMarks(written: Marked[]): Key & { remark?: string } {
  const choices = written.map(unstarred)
  const [mark, ...others] = tellingMarks(choices)
  if (!mark) return NO_KEY
  const rival = others.find((other) =>
    choices.some(({ marks }) => marks.includes(other) !== marks.includes(mark)),
  )
  if (rival)
    return {
      problem: phrase('One choice is {mark} and another is {rival}, so its right answer cannot be told.', {
        mark,
        rival,
      }),
    }
  const count = choices.filter(({ text, marks }) => text && marks.includes(mark)).length
  return {
    choices: choices.map(({ text, marks }) => ({ text, isRight: marks.includes(mark) })),
    doubt:
      count > 1 && mark !== STARRED
        ? phrase('{count} of its choices are {mark}, and each was taken to be right.', { count, mark })
        : undefined,
    remark: phrase('A choice that is {mark} was taken to be the right one.', { mark }),
  }
}
