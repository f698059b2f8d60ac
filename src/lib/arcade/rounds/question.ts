import * as z from 'zod'
import { markNumber } from '@/lib/questions/number'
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

/** How a typed answer is compared. With any of these rules, x^2 is also x². */
const marking = z.object({
  capitalsCount: z.boolean().optional(),
  /** A number is right however it is written, and within `tolerance`. */
  byValue: z.boolean().optional(),
  tolerance: z.string().max(LIMITS.toleranceLength).optional(),
  /** "big / large" is also either of its words. */
  splitsAnswers: z.boolean().optional(),
})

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
    /** It has no default, so that a log without it replays to the same states. */
    marking: marking.optional(),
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

/** What counts when two texts are compared. Spacing never does. */
export function gist(written: string, forgivesAccents = false, capitalsCount = false): string {
  const narrow = written
    // Full-width letters and digits fold to plain ones; a superscript must not.
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .normalize('NFC')
  const plain = (capitalsCount ? narrow : narrow.toLowerCase())
    // A phone's keyboard curls quotes and a teacher's editor lengthens dashes.
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐-―−]/g, '-')
    .replace(/ς/g, 'σ')
    // "1 1/2" is not "11/2", so a gap between digits stays.
    .replace(/(\d)\s+(?=\d)/g, '$1\0')
    .replace(/\s+/g, '')
  // Only the marks of Latin, Greek and Cyrillic letters: in other scripts a mark makes another letter.
  return forgivesAccents
    ? plain
        .normalize('NFD')
        .replace(/(\p{L})[\u0300-\u036f]+/gu, '$1')
        .normalize('NFC')
    : plain
}

/** What no keyboard has, as it is typed: x² as x^2, H₂O as H2O, and ½ as 1/2. */
function onKeys(written: string): string {
  return written
    .replace(/[⁰¹²³⁴-⁹⁺⁻ⁿ]+/g, (power) => `^${power.normalize('NFKC')}`)
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'))
    .replace(/[⁄÷]/g, '/')
    .replace(/×/g, '*')
}

const WORDS = /^[\p{L}\p{M}'’ ()-]{2,40}$/u
const PER_UNIT = /\/(hour|min|minute|sec|second|day|week|year|litre|liter|mol)$/

/** The answers that "big / large" offers. A sum, a fraction or a unit such as km/h is one answer. */
export function alternativesIn(answer: string): string[] {
  const parts = answer.split(/[/;]/).map((part) => part.trim())
  const isTight = /\S\/\S/.test(answer)
  const areWords = parts.every((part) => WORDS.test(part) && (!isTight || /\p{Ll}{3}/u.test(part)))
  // In "the big/large dog" the stroke is between two words, and not between two answers.
  const isInPhrase = isTight && new Set(parts.map((part) => part.split(' ').length)).size > 1
  return parts.length > 1 && areWords && !isInPhrase && !PER_UNIT.test(answer) ? parts : []
}

function isAccepted({ accepted, marking }: Question, given: string, forgivesAccents: boolean): boolean {
  const fold = (written: string): string =>
    gist(marking ? onKeys(written) : written, forgivesAccents, marking?.capitalsCount)
  const typed = fold(given)
  return accepted
    .flatMap((answer) => [answer, ...(marking?.splitsAnswers ? alternativesIn(answer) : [])])
    .some(
      (answer) =>
        fold(answer) === typed ||
        (marking?.byValue === true && markNumber(answer, given, marking) === 'right'),
    )
}

export function isRight(question: Question, given: Given, forgivesAccents: boolean): boolean {
  if (typeof given === 'string') return isAccepted(question, given, forgivesAccents)
  const { kind, right } = question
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
