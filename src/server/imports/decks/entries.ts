import { LIMITS } from '@/lib/arcade/protocol/limits'
import { parse } from '@/lib/arcade/protocol/parse'
import { fromChoices, referenceIn } from '@/lib/decks/choices'
import { BLANK_ITEM, filled, flawOf, hasChoices, type DeckItem, type ItemKind } from '@/lib/decks/deck'
import type { DeckReading, Format, Problem } from '@/lib/decks/reading'
import { itemSchema } from '@/lib/decks/schemas'
import { phrase } from '@/lib/language/phrase'
import { MOST_ROWS_READ, tooManyRows, type Row } from '../tables/table'
import type { Key } from './answer-key'
import type { Marked } from './marked-key'
import { Pictures, type Pictured } from './pictures'
import { asksForValue, asksToSimplify, hasBadTex, withOwnNotation } from './notation'

/** What one row gave. With an item and a problem, the item is kept. */
export interface Entry extends Pictured {
  row: number
  item?: Partial<Record<keyof DeckItem, unknown>>
  explanation?: string
  problem?: string
  /** Said once, however many rows give it. */
  remark?: string
  /** Its question, where a number would not be enough to find it by. */
  about?: string
}

const MOST_COLUMNS = 50
const EXAMPLE_LENGTH = 30
const ABOUT_LENGTH = 40
const PICK_ALL = /\b(all that apply|(select|choose|tick|check|pick|mark) (all|every|both|two|three))\b/i

export const cellAt = ({ cells }: Row, column: number | undefined): string =>
  column === undefined ? '' : (cells[column] ?? '').trim()

export const markedAt = (row: Row, column: number | undefined): Marked => ({
  text: cellAt(row, column),
  marks: row.looks?.[column ?? -1]?.emphases ?? [],
})

export function picturesIn(
  { looks = [] }: Row,
  promptColumns: (number | undefined)[],
): Pick<Entry, 'pictures' | 'hasPictureInAnswer'> {
  return {
    pictures: promptColumns.flatMap((column) => looks[column ?? -1]?.pictures ?? []),
    hasPictureInAnswer: looks.some(
      ({ pictures }, column) => pictures?.length && !promptColumns.includes(column),
    ),
  }
}

export function everyColumn(rows: Row[]): number[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 2)
  return Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, column) => column)
}

/** The first text in each column, for a teacher to know it by. */
export function examplesOf(rows: Row[], toText = (cell: string): string => cell): string[] {
  const paired = rows.filter(({ cells }) => filled(cells).length > 1)
  return everyColumn(rows).map((column) => {
    const example = paired.find((row) => cellAt(row, column))
    return example ? toText(cellAt(example, column)).slice(0, EXAMPLE_LENGTH) : ''
  })
}

export function fromKey(key: Key & { remark?: string }, kind?: ItemKind): Omit<Entry, 'row'> {
  if ('problem' in key) return key
  const choices = fromChoices(key.choices.filter(({ text }) => text))
  return {
    item: { ...choices, ...(kind && { kind }) },
    remark: key.remark,
    ...(key.doubt && { problem: key.doubt }),
  }
}

const textsOf = ({ prompt, answers, wrong, stems = [], explanation = '' }: DeckItem): string[] => [
  prompt,
  ...answers,
  ...wrong,
  ...stems,
  explanation,
]

/** What another program's question means here, though it does not say so. */
function interpreted(written: DeckItem): DeckItem {
  const { kind, rightAt, stems, explanation } = written
  const item = {
    ...written,
    prompt: withOwnNotation(written.prompt),
    answers: written.answers.map(withOwnNotation),
    wrong: written.wrong.map(withOwnNotation),
    ...(stems && { stems: stems.map(withOwnNotation) }),
    ...(explanation && { explanation: withOwnNotation(explanation) }),
  }
  const { prompt, answers, wrong } = item
  if (kind === 'card') return asksForValue(prompt, answers) ? { ...item, byValue: true } : item
  if (kind === 'typed' && asksToSimplify(prompt, answers))
    return { ...item, kind: 'number', form: 'simplest' }
  if (kind === 'typed' && asksForValue(prompt, answers)) return { ...item, kind: 'number' }
  if (!hasChoices(item)) return item
  return {
    ...item,
    ...(answers.length > 1 && PICK_ALL.test(prompt) && { kind: 'all' }),
    ...(rightAt && [...answers, ...wrong].some(referenceIn) && { keepsOrder: true }),
  }
}

function excerpt(text: string): string {
  const letters = [
    ...text
      .slice(0, ABOUT_LENGTH * 4)
      .replace(/\s+/g, ' ')
      .trim(),
  ]
  return letters.length > ABOUT_LENGTH
    ? `${letters.slice(0, ABOUT_LENGTH).join('').trim()}…`
    : letters.join('')
}

/** Holds every item to a deck's rules. Only a deck of our own may bring unfinished ones. */
export function toReading(format: Format, entries: Entry[], more: Partial<DeckReading> = {}): DeckReading {
  if (entries.length > MOST_ROWS_READ) throw tooManyRows()
  const isOwn = format === 'abacade'
  const items: DeckItem[] = []
  const problems: Problem[] = []
  const remarks = new Set(more.remarks)
  const pictures = new Pictures()
  for (const entry of entries) {
    const { row, problem, remark, about, explanation = '' } = entry
    const shown = entry.item && pictures.take(entry)
    const parsed =
      entry.item &&
      parse(itemSchema, {
        ...BLANK_ITEM,
        ...entry.item,
        ...(shown?.id && { picture: shown.id }),
        ...(shown?.choicePictures && { choicePictures: shown.choicePictures }),
        ...(explanation && { explanation: explanation.slice(0, LIMITS.questionTextLength) }),
      })
    const item = parsed?.ok ? (isOwn ? parsed.value : interpreted(parsed.value)) : undefined
    const flaw = parsed?.ok ? item && flawOf(item) : parsed?.message
    const isKept = item !== undefined && (!flaw || isOwn)
    if (isKept) items.push(item)
    if (isKept && remark) remarks.add(remark)
    const isRaw = isKept && !isOwn && textsOf(item).some(hasBadTex)
    const notes = [
      flaw ?? problem,
      shown?.problem,
      isRaw && phrase('Its maths is in TeX that cannot be drawn, so pupils will see it as it is written.'),
      isKept && explanation.length > LIMITS.questionTextLength && phrase('Its explanation was cut short.'),
    ]
    const message = notes.filter(Boolean).join(' ')
    if (message)
      problems.push({
        row,
        message,
        ...(isKept && { isKept }),
        ...(about?.trim() && { about: excerpt(about) }),
      })
  }
  return {
    format,
    unit: phrase('Row'),
    title: '',
    items,
    pictures: pictures.usedBy(items),
    problems,
    ...more,
    remarks: [...remarks],
  }
}
