import * as z from 'zod'
import type { Parsed } from '@/lib/arcade/protocol/parse'
import { refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { DEFAULT_FONT, FONT_NAMES } from '@/lib/print/fonts'
import {
  oneOf,
  onOff,
  option,
  parseOptions,
  pointsOf,
  SHEET_DEFAULTS,
  sheetOptions,
  wholeNumber,
  type Namer,
} from './options'
import { readRange } from './range'

export const MOST_RODS = 9

export const FLASHCARD_DEFAULTS = {
  ...SHEET_DEFAULTS,
  range: '0-9',
  font_family: DEFAULT_FONT,
  font_size: '48pt',
  columns: 'auto',
  show_empty_columns: false,
  linearize: true,
}

const range = z.unknown().transform((given, context) => {
  const parts: unknown[] = Array.isArray(given) ? given : [given]
  const isFlat = parts.every((part) => typeof part !== 'object')
  const numbers = isFlat ? readRange(parts.join(',')) : phrase('It takes numbers and spans, as in 0-9,20,50.')
  if (typeof numbers !== 'string') return numbers
  context.addIssue(numbers)
  return z.NEVER
})

const schema = z.strictObject(
  {
    ...sheetOptions,
    range: range.prefault(FLASHCARD_DEFAULTS.range),
    font_family: oneOf(FONT_NAMES).prefault(FLASHCARD_DEFAULTS.font_family),
    font_size: option(phrase('a length from 8pt to 200pt'), (text) => {
      const points = pointsOf(text) ?? 0
      return points >= 8 && points <= 200 ? points : undefined
    }).prefault(FLASHCARD_DEFAULTS.font_size),
    columns: option<number | 'auto'>(phrase('auto, or 1 to {mostRods}', { mostRods: MOST_RODS }), (text) =>
      /^auto$/i.test(text) ? 'auto' : wholeNumber(text, 1, MOST_RODS),
    ).prefault(FLASHCARD_DEFAULTS.columns),
    show_empty_columns: onOff.prefault(FLASHCARD_DEFAULTS.show_empty_columns),
    linearize: onOff.prefault(FLASHCARD_DEFAULTS.linearize),
  },
  phrase('The options have to be given by name.'),
)

export type FlashcardSettings = z.output<typeof schema>

/** The one validator of the form, the route and the command. It takes no path. */
export function parseFlashcards(input: unknown, name: Namer = (key) => key): Parsed<FlashcardSettings> {
  const parsed = parseOptions(schema, input, name)
  if (!parsed.ok) return parsed
  const { columns, range: numbers } = parsed.value
  const largest = Math.max(...numbers)
  const needed = String(largest).length
  return columns !== 'auto' && needed > columns
    ? refusal(
        'bad-settings',
        phrase('{option}: {largest} needs {needed} rods, not {columns}.', {
          option: name('columns'),
          largest,
          needed,
          columns,
        }),
      )
    : parsed
}
