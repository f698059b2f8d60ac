import * as z from 'zod'
import type { Parsed } from '@/lib/arcade/protocol/parse'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { LARGEST_SEED } from '@/lib/print/mulberry32'
import { ORIENTATIONS, PAPER_SIZES, POINTS } from '@/lib/print/paper'
import { CARDS_PER_PAGE, cardSize, type SheetSettings } from './sheets'

const QUOTED_LENGTH = 40
const LENGTH = /^(\d+(?:\.\d+|,\d\d?)?|\.\d+) ?(in|mm|cm|pt)$/i

export function quoted(value: unknown): string {
  if (value === null || value === '') return 'nothing'
  if (typeof value === 'object') return Array.isArray(value) ? phrase('a list') : phrase('a group of options')
  const text = String(value)
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`
}

/** An option that `read` makes a value of, or else is refused with what it takes. */
export function option<Value>(takes: string, read: (text: string) => Value | undefined): z.ZodType<Value> {
  return z.unknown().transform((given, context) => {
    // Flags and forms give text where a file may give a number.
    const value = typeof given === 'object' ? undefined : read(String(given).trim())
    if (value === undefined)
      context.addIssue(phrase('It takes {takes}, not {quoted}.', { takes, quoted: quoted(given) }))
    return value ?? z.NEVER
  })
}

export function oneOf<const Value>(values: readonly Value[]): z.ZodType<Value> {
  return option(
    phrase('{others} or {lastText}', {
      others: values.slice(0, -1).join(', '),
      lastText: String(values.at(-1)),
    }),
    (text) => values.find((value) => String(value).toLowerCase() === text.toLowerCase()),
  )
}

export function wholeNumber(text: string, least: number, most: number): number | undefined {
  return /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined
}

export function pointsOf(text: string): number | undefined {
  if (text === '0') return 0
  const [, number, unit] = LENGTH.exec(text) ?? []
  // The pattern lets only these units through.
  return number && unit
    ? Number(number.replace(',', '.')) * POINTS[unit.toLowerCase() as keyof typeof POINTS]
    : undefined
}

export const onOff: z.ZodType<boolean> = option(phrase('on or off'), (text) =>
  /^(on|true|yes)$/i.test(text) ? true : /^(off|false|no)$/i.test(text) ? false : undefined,
)

const length = option(phrase('a length with its unit (in, mm, cm or pt), such as 5mm'), pointsOf)

export const SHEET_DEFAULTS = {
  cards_per_page: 6,
  paper_size: 'us-letter',
  orientation: 'portrait',
  margins: { top: '0.5in', right: '0.5in', bottom: '0.5in', left: '0.5in' },
  gutter: '5mm',
  shuffle: false,
  show_cut_marks: false,
  show_registration: false,
}

/** The options that flashcards and a deck's cards share. */
export const sheetOptions = {
  cards_per_page: oneOf(CARDS_PER_PAGE).prefault(SHEET_DEFAULTS.cards_per_page),
  paper_size: oneOf(PAPER_SIZES).prefault(SHEET_DEFAULTS.paper_size),
  orientation: oneOf(ORIENTATIONS).prefault(SHEET_DEFAULTS.orientation),
  margins: z
    .strictObject(
      {
        top: length.prefault(SHEET_DEFAULTS.margins.top),
        right: length.prefault(SHEET_DEFAULTS.margins.right),
        bottom: length.prefault(SHEET_DEFAULTS.margins.bottom),
        left: length.prefault(SHEET_DEFAULTS.margins.left),
      },
      phrase('It takes a length for any of top, right, bottom and left.'),
    )
    .prefault({}),
  gutter: length.prefault(SHEET_DEFAULTS.gutter),
  shuffle: onOff.prefault(SHEET_DEFAULTS.shuffle),
  seed: option(phrase('a whole number from 0 to {largestSeed}', { largestSeed: LARGEST_SEED }), (text) =>
    wholeNumber(text, 0, LARGEST_SEED),
  ).nullish(),
  show_cut_marks: onOff.prefault(SHEET_DEFAULTS.show_cut_marks),
  show_registration: onOff.prefault(SHEET_DEFAULTS.show_registration),
}

/** What an option is called where it was given: a key of a file, a flag, or a form's label. */
export type Namer = (key: string) => string

/** Every refusal begins with the name of the option at fault. */
export function parseOptions<Settings extends SheetSettings>(
  schema: z.ZodType<Settings>,
  input: unknown,
  name: Namer,
): Parsed<Settings> {
  const { success, data, error } = schema.safeParse(input)
  if (success) {
    const { width, height } = cardSize(data)
    if (Math.min(width, height) >= POINTS.in) return { ok: true, value: data }
    const advice = phrase('These leave less than 1 in for a side of a card. Make them smaller.')
    return refusal(
      'bad-settings',
      phrase('{option} and {option2}: {advice}', {
        option: name('margins'),
        option2: name('gutter'),
        advice,
      }),
    )
  }
  return refusalOf(error, name)
}

export function refusalOf(error: z.ZodError, name: Namer): Refusal {
  return refusal('bad-settings', error.issues.map((issue) => describe(issue, name))[0] ?? error.message)
}

function describe(issue: z.core.$ZodIssue, name: Namer): string {
  const [key, ...within] = issue.path.map(String)
  const where = key === undefined ? '' : `${[name(key), ...within].join(', ')}: `
  const what =
    issue.code === 'unrecognized_keys'
      ? phrase('There is no option called {quoted}.', { quoted: quoted(issue.keys[0]) })
      : issue.message
  return where + what
}
