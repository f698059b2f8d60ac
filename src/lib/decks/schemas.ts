import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { parse } from '@/lib/arcade/protocol/parse'
import { refusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { hasMoreValues } from '@/lib/json-slices'
import { phrase } from '@/lib/language/phrase'
import type { Job } from '@/lib/slices'
import { ITEM_KINDS, type DeckItem } from './deck'
import { KEY_MEANINGS } from './reading'

/** Without what no text file or database holds. */
const plain = (text: string): string =>
  text.replace(/\r\n?/g, '\n').replace(/[\0-\x08\x0e-\x1f]|\p{Cs}/gu, '')

const text = z
  .string()
  .max(
    LIMITS.questionTextLength,
    phrase('A question or an answer can have at most {questionTextLength} characters.', {
      questionTextLength: LIMITS.questionTextLength,
    }),
  )
  .overwrite(plain)
export const TOO_MANY_CHOICES = phrase('A question can have at most {questionChoices} answers and choices.', {
  questionChoices: LIMITS.questionChoices,
})
const texts = z.array(text).max(LIMITS.questionChoices, TOO_MANY_CHOICES)
const pictureId = z.string().regex(/^[\w-]{1,64}$/)

const decimal = (value: number): string =>
  value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 12 })

export const itemSchema = z
  .object({
    kind: z.enum(ITEM_KINDS),
    prompt: text,
    answers: texts,
    wrong: texts.default([]),
    seconds: z.int().min(1).max(LIMITS.questionSeconds).nullable().default(null),
    picture: pictureId.nullable().default(null),
    rightAt: z.array(z.int().min(0)).max(LIMITS.questionChoices, TOO_MANY_CHOICES).optional(),
    keepsOrder: z.boolean().optional(),
    capitalsCount: z.boolean().optional(),
    byValue: z.boolean().optional(),
    tolerance: z
      .union([
        z.string().max(LIMITS.toleranceLength).overwrite(plain),
        z.number().min(0).max(1e15).transform(decimal),
      ])
      .optional(),
    unit: z
      .string()
      .max(
        LIMITS.unitLength,
        phrase('A unit can have at most {unitLength} characters.', { unitLength: LIMITS.unitLength }),
      )
      .overwrite(plain)
      .optional(),
    form: z.literal('simplest').optional(),
    stems: texts.optional(),
    choicePictures: z.array(pictureId.nullable()).max(LIMITS.questionChoices, TOO_MANY_CHOICES).optional(),
    explanation: text.optional(),
  })
  .refine(({ answers, wrong }) => answers.length + wrong.length <= LIMITS.questionChoices, TOO_MANY_CHOICES)

/** Its questions are yet to be read, which for a long deck is slow. */
const deckSchema = z.object({
  title: z
    .string()
    .max(
      LIMITS.deckTitleLength,
      phrase('A title can have at most {deckTitleLength} characters.', {
        deckTitleLength: LIMITS.deckTitleLength,
      }),
    )
    .overwrite(plain),
  items: z.array(z.unknown()).max(
    LIMITS.importRows,
    phrase('A deck can have at most {importRows} questions.', {
      importRows: LIMITS.importRows.toLocaleString('en'),
    }),
  ),
})

export const deckFileSchema = deckSchema.extend({ pictures: z.record(pictureId, z.string()).default({}) })

export const saveSchema = deckSchema.extend({ revision: z.int().min(0) })

const MOST_VALUES_IN_ITEM = 1000

/** Throws the refusal of the first that is not a question. */
export function* readingItems(unread: readonly unknown[]): Job<DeckItem[]> {
  const items: DeckItem[] = []
  for (const sent of unread) {
    const item = hasMoreValues(sent, MOST_VALUES_IN_ITEM)
      ? refusal('malformed', TOO_MANY_CHOICES)
      : parse(itemSchema, sent)
    if (!item.ok)
      throw new RefusalError(
        refusal(
          item.code,
          phrase('Question {number} cannot be saved. {message}', {
            number: items.length + 1,
            message: item.message,
          }),
        ),
      )
    items.push(item.value)
    yield
  }
  return items
}

const separator = z.string().min(1).max(20, phrase('A separator can have at most 20 characters.')).optional()
const column = z.coerce.number().int().min(0).optional()

export const cardOptionsSchema = z.object({
  betweenSides: separator,
  betweenCards: separator,
  promptColumn: column,
  answerColumn: column,
  choiceColumns: z
    .string()
    .regex(
      /^(\d{1,2}(,\d{1,2}){0,49})?$/,
      phrase('List the columns of the choices by number, such as 2,3,4.'),
    )
    .transform((list) => list.match(/\d+/g)?.map(Number) ?? [])
    .optional(),
  keyMeans: z.enum(KEY_MEANINGS).optional(),
  hasHeader: z.stringbool().optional(),
})
