import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { defineArt } from './drawing'
import { isBuiltIn } from './shown'

const text = z.string().max(LIMITS.questionTextLength)
const name = z.string().max(200)
const language = z
  .string()
  .regex(/^[a-z]{2,3}(-[A-Z]{2})?$/)
  .nullable()
  .default(null)
const art = defineArt(z)
const { picture } = art
const drawing = art.drawing.optional()

/** How a typed answer is compared. With any of these rules, x^2 is also x². */
const marking = z.object({
  capitalsCount: z.boolean().optional(),
  /** "big / large" is also either of its words. */
  splitsAnswers: z.boolean().optional(),
  /** Among other answers, a number is right however it is written. */
  byValue: z.boolean().optional(),
  /** These three are for a number. */
  tolerance: z.string().max(LIMITS.toleranceLength).optional(),
  unit: z.string().max(LIMITS.unitLength).optional(),
  form: z.literal('simplest').optional(),
})

/** Where an answer goes in a pupil's record. */
const about = z.object({
  /** A topic's name, `deck:ID`, or whatever else a game asks about. */
  subject: name,
  title: name,
  skill: name.optional(),
  level: z.int().min(1).max(100).optional(),
  /** A multiplication fact, such as "7×8". */
  fact: z
    .string()
    .regex(/^\d{1,2}×\d{1,2}$/)
    .optional(),
})

export const PAD_KEYS = ['-', '.', '/'] as const

const isOrderOf = (right: number[], count: number): boolean =>
  count > 1 && right.length === count && new Set(right).size === count

// A field that 0.1.0 did not have has no default, so that its logs replay to the same states.
export const questionSchema = z
  .object({
    /**
     * - `one`: any of `right`. `all`: exactly `right`. `poll`: any choice, and none is right.
     * - `typed`: one of `accepted`. `number`: one of `accepted`, by its value.
     * - `order`: the choices in the order of `right`. `match`: for each of `stems`, the choice in that place of `right`.
     */
    kind: z.enum(['one', 'all', 'typed', 'number', 'order', 'match', 'poll']).default('one'),
    prompt: text,
    /** Shown under the prompt. */
    note: text.nullable().default(null),
    picture,
    drawing,
    choices: z.array(art.choice).max(LIMITS.questionChoices).default([]),
    stems: z.array(text).max(LIMITS.questionChoices).optional(),
    /** The choices read in an order, as true and false do, so no screen shuffles them. */
    keepsOrder: z.boolean().default(false),
    right: z.array(z.int().min(0)).max(LIMITS.questionChoices).default([]),
    accepted: z.array(text).max(LIMITS.questionChoices).default([]),
    marking: marking.optional(),
    /** What a number pad has besides digits: all that any question like this one could need. Without it, all three. */
    padKeys: z.array(z.enum(PAD_KEYS)).max(PAD_KEYS.length).optional(),
    /** A word to spell. It is spoken, or where there is no voice, shown and then hidden. */
    dictation: name.optional(),
    /** Shown with the answer. */
    explanation: z.object({ text, drawing }).optional(),
    /** What a child who gives each of these wrong answers has done. */
    mistakes: z
      .array(z.object({ given: text, name }))
      .max(LIMITS.questionChoices)
      .optional(),
    about: about.optional(),
    /** It is for practice, and counts for nothing. */
    isWarmUp: z.boolean().optional(),
    seconds: z.int().min(1).max(LIMITS.questionSeconds).nullable().default(null),
    /** Tags such as `it` or `pt-BR`, for reading aloud. */
    promptLanguage: language,
    answerLanguage: language,
    /** For players who cannot read: it is spoken without being asked for. */
    isSpoken: z.boolean().default(false),
    /** The supplier's own name for what is asked. It is never shown. */
    key: name.nullable().default(null),
  })
  .refine(({ kind, choices, stems, right, accepted }) => {
    if (kind === 'typed' || kind === 'number') return accepted.length > 0
    if (kind === 'poll') return choices.length > 1
    if (kind === 'match' && stems?.length !== choices.length) return false
    if ((kind === 'order' || kind === 'match') && !isOrderOf(right, choices.length)) return false
    return right.length > 0 && right.every((index) => index < choices.length)
  }, phrase('A question has no right answer.'))

export const materialSchema = z.object({
  title: text,
  questions: z.array(questionSchema).min(1).max(LIMITS.questionsPerGame),
})

export type Question = z.output<typeof questionSchema>
/** As a supplier writes one: all but the prompt may be left out. */
export type NewQuestion = z.input<typeof questionSchema>
export type RoundsMaterial = z.input<typeof materialSchema>

/** What is shown once a question has been answered. */
export type Solution = Pick<Question, 'right' | 'accepted' | 'explanation'>
/** What is shown of a question while it is open. */
export type Asked = Omit<Question, keyof Solution | 'key' | 'seconds' | 'mistakes' | 'about'> & {
  /** Wrong choices that this viewer is not offered. */
  ruledOut?: number[]
  /** The arcade wrote it, so each device may put it in its own language. */
  isBuiltIn?: boolean
}

/** The positions of the chosen choices, or what was typed. They rise, unless the question asks for an order or pairs. */
export type Given = number[] | string

export const givenSchema = z.union([z.array(z.int().min(0)).max(LIMITS.questionChoices), text])

/** The wrong choice that stays is picked by the question's words, so that its place says nothing of the right one's. */
function allButTwo({ prompt, choices, right }: Question): number[] {
  const wrong = [...choices.keys()].filter((index) => !right.includes(index))
  const words = prompt + choices.map(({ text }) => text).join()
  const sum = [...words].reduce((total, letter) => (total * 31 + letter.charCodeAt(0)) % 65_521, 0)
  return wrong.filter((_, at) => at !== sum % wrong.length)
}

export function asked(question: Question, viewer?: { hasFewerChoices?: boolean }): Asked {
  const { right, accepted, explanation, key, seconds, mistakes, about, ...open } = question
  const shown = isBuiltIn(question) ? { ...open, isBuiltIn: true } : open
  return viewer?.hasFewerChoices && question.kind === 'one'
    ? { ...shown, ruledOut: allButTwo(question) }
    : shown
}

export function solutionOf({ right, accepted, explanation }: Question): Solution {
  return { right, accepted, ...(explanation && { explanation }) }
}

export const isWritten = ({ kind }: Pick<Question, 'kind'>): boolean => kind === 'typed' || kind === 'number'

export const isArranged = ({ kind }: Pick<Question, 'kind'>): boolean => kind === 'order' || kind === 'match'

export const isScored = ({ kind, isWarmUp }: Pick<NewQuestion, 'kind' | 'isWarmUp'>): boolean =>
  kind !== 'poll' && !isWarmUp
