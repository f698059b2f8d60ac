import * as z from 'zod'
import { LIMITS } from '../protocol/limits'

const text = z.string().max(LIMITS.questionTextLength)
const language = z
  .string()
  .regex(/^[a-z]{2,3}(-[A-Z]{2})?$/)
  .nullable()
  .default(null)
/** An address on the arcade itself, so that a loaded game cannot make a page ask another origin. */
const picture = z
  .string()
  .regex(/^(\/[\w-]+)+(\.\w+)?$/)
  .max(200)
  .nullable()
  .default(null)

export const questionSchema = z
  .object({
    /** `one`: any of `right`. `all`: exactly `right`. `typed`: one of `accepted`. */
    kind: z.enum(['one', 'all', 'typed']).default('one'),
    prompt: text,
    /** Shown under the prompt. */
    note: text.nullable().default(null),
    picture,
    /** With a picture, the text is only its label for a screen reader. */
    choices: z.array(z.object({ text, picture })).max(LIMITS.questionChoices).default([]),
    /** The choices read in an order, as true and false do, so no screen shuffles them. */
    keepsOrder: z.boolean().default(false),
    right: z.array(z.int().min(0)).max(LIMITS.questionChoices).default([]),
    accepted: z.array(text).max(LIMITS.questionChoices).default([]),
    seconds: z.int().min(1).max(LIMITS.questionSeconds).nullable().default(null),
    /** Tags such as `it` or `pt-BR`, for reading aloud. */
    promptLanguage: language,
    answerLanguage: language,
    /** For players who cannot read: it is spoken without being asked for. */
    isSpoken: z.boolean().default(false),
    /** The supplier's own name for what is asked. It is never shown. */
    key: z.string().max(200).nullable().default(null),
  })
  .refine(
    ({ kind, choices, right, accepted }) =>
      kind === 'typed'
        ? accepted.length > 0
        : right.length > 0 && right.every((index) => index < choices.length),
    'A question has no right answer.',
  )

export const materialSchema = z.object({
  title: text,
  questions: z.array(questionSchema).min(1).max(LIMITS.questionsPerGame),
})

export type Question = z.output<typeof questionSchema>
/** As a supplier writes one: all but the prompt may be left out. */
export type NewQuestion = z.input<typeof questionSchema>
export type RoundsMaterial = z.input<typeof materialSchema>

/** The positions of the chosen choices, in rising order, or what was typed. */
export type Given = number[] | string

/** What counts when two texts are compared. Case and spacing never do. */
export function gist(written: string, forgivesAccents = false): string {
  const plain = written
    // Full-width letters and digits fold to plain ones; a superscript must not.
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .normalize('NFC')
    .toLowerCase()
    // A phone's keyboard curls quotes and a teacher's editor lengthens dashes.
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐-―−]/g, '-')
    .replace(/ς/g, 'σ')
    // "1 1/2" is not "11/2", so a gap between digits stays.
    .replace(/(?<=\d)\s+(?=\d)/g, '\0')
    .replace(/\s+/g, '')
  // Only the marks of Latin, Greek and Cyrillic letters: in other scripts a mark makes another letter.
  return forgivesAccents
    ? plain
        .normalize('NFD')
        .replace(/(?<=\p{L})[\u0300-\u036f]+/gu, '')
        .normalize('NFC')
    : plain
}

export function isRight(
  { kind, right, accepted }: Question,
  given: Given,
  forgivesAccents: boolean,
): boolean {
  if (typeof given === 'string')
    return accepted.some((answer) => gist(answer, forgivesAccents) === gist(given, forgivesAccents))
  const areRight = given.length > 0 && given.every((index) => right.includes(index))
  return areRight && (kind === 'one' || given.length === right.length)
}

export function wordsOf({ choices }: Pick<Question, 'choices'>, given: Given): string {
  return typeof given === 'string' ? given : given.map((index) => choices[index]?.text).join(', ')
}

export function rightWords(question: Pick<Question, 'kind' | 'choices' | 'right' | 'accepted'>): string {
  const { kind, choices, right, accepted } = question
  const texts = kind === 'typed' ? accepted : right.map((index) => choices[index]?.text)
  return texts.join(kind === 'all' ? ', ' : ' or ')
}

export function promptWords({ prompt }: Pick<Question, 'prompt'>): string {
  return prompt.trim() || '(a picture)'
}
