import { toCsv, type Cell } from '@/lib/csv'
import { choicesOf, fromChoices, letterAt } from './choices'
import type { Deck, DeckFile, DeckItem } from './deck'

/** The first cell of an exported spreadsheet, and the `format` of an exported file. */
export const SIGNATURE = 'Abacade deck'

export function deckToJson({ title, items, pictures }: DeckFile): string {
  return JSON.stringify({ format: SIGNATURE, title, items, pictures })
}

/** An apostrophe goes before a formula, so one that is part of the text needs another. */
const guard = (text: string): string => text.replace(/^'/, "''")
export const unguard = (cell: string): string => cell.replace(/^'(?=['\t]|\s*[=+\-@＝＋－＠])/, '')

/** The columns that a spreadsheet has only if some question uses them. */
export const EXTRA_COLUMNS = {
  rightAt: 'Places of the right ones',
  keepsOrder: 'Keep the order',
  capitalsCount: 'Capitals count',
  byValue: 'By value',
  tolerance: 'Give or take',
  unit: 'Unit',
  form: 'Simplest form',
  explanation: 'Explanation',
} as const
/** With a number, the column of what goes with the right answer of that number. */
export const STEM_COLUMN = 'Goes with'
type Extra = keyof typeof EXTRA_COLUMNS

function extraCell(item: DeckItem, name: Extra): Cell {
  if (!item[name]) return null
  if (name === 'tolerance' || name === 'unit' || name === 'explanation') return guard(item[name])
  if (name !== 'rightAt') return 'yes'
  const { rightAt } = fromChoices(choicesOf(item).filter(({ text }) => text.trim()))
  // Letters, since a spreadsheet would make a number or a date of "1, 3".
  return rightAt.map(letterAt).join(' ')
}

type Lists = Record<'answers' | 'wrong' | 'stems', string[]>

/** Without the empty boxes, but for those that keep the sides of pairs in step. */
export function withoutGaps({ answers, wrong, stems }: Lists): Lists {
  const isWritten = (text = ''): boolean => text.trim() !== ''
  const length = Math.max(answers.length, stems.length)
  const places = [...Array(length).keys()].filter((at) => isWritten(answers[at]) || isWritten(stems[at]))
  const kept = (texts: string[]): string[] => {
    const all = places.map((at) => texts[at] ?? '')
    return all.slice(0, all.findLastIndex((text) => isWritten(text)) + 1)
  }
  return { answers: kept(answers), stems: kept(stems), wrong: wrong.filter((text) => isWritten(text)) }
}

/** All of a deck but its pictures and its empty boxes. */
export function deckToCsv({ title, items: written }: Deck): string {
  const items = written.map((item) => ({ item, ...withoutGaps({ ...item, stems: item.stems ?? [] }) }))
  const places = (side: keyof Lists, least: number): number[] => {
    const length = items.reduce((most, item) => Math.max(most, item[side].length), least)
    return Array.from({ length }, (_, index) => index)
  }
  const [rights, wrongs, lefts] = [places('answers', 1), places('wrong', 1), places('stems', 0)]
  const spread = (texts: string[], over: number[]): Cell[] =>
    over.map((index) => (texts[index] ? guard(texts[index]) : null))
  const extras = (Object.keys(EXTRA_COLUMNS) as Extra[]).filter((name) => written.some((item) => item[name]))
  return toCsv([
    [SIGNATURE, guard(title)],
    [
      'Kind',
      'Question',
      'Seconds',
      ...rights.map((at) => `Right ${at + 1}`),
      ...wrongs.map((at) => `Wrong ${at + 1}`),
      ...lefts.map((at) => `${STEM_COLUMN} ${at + 1}`),
      ...extras.map((name) => EXTRA_COLUMNS[name]),
    ],
    ...items.map(({ item, answers, wrong, stems }) => [
      item.kind,
      guard(item.prompt),
      item.seconds,
      ...spread(answers, rights),
      ...spread(wrong, wrongs),
      ...spread(stems, lefts),
      ...extras.map((name) => extraCell(item, name)),
    ]),
  ])
}
