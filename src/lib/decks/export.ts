import { toCsv, type Cell } from '@/lib/csv'
import { choicesOf, fromChoices, letterAt } from './choices'
import { filled, type Deck, type DeckFile, type DeckItem } from './deck'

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
} as const
type Extra = keyof typeof EXTRA_COLUMNS

function extraCell(item: DeckItem, name: Extra): Cell {
  if (!item[name]) return null
  if (name === 'tolerance') return guard(item[name])
  if (name !== 'rightAt') return 'yes'
  const { rightAt } = fromChoices(choicesOf(item).filter(({ text }) => text.trim()))
  // Letters, since a spreadsheet would make a number or a date of "1, 3".
  return rightAt.map(letterAt).join(' ')
}

/** All of a deck but its pictures and its empty boxes. */
export function deckToCsv({ title, items }: Deck): string {
  const places = (side: 'answers' | 'wrong'): number[] => {
    const length = items.reduce((most, item) => Math.max(most, filled(item[side]).length), 1)
    return Array.from({ length }, (_, index) => index)
  }
  const [rights, wrongs] = [places('answers'), places('wrong')]
  const spread = (texts: string[], over: number[]): Cell[] => {
    const written = texts.filter((text) => text.trim()).map(guard)
    return over.map((index) => written[index] ?? null)
  }
  const extras = (Object.keys(EXTRA_COLUMNS) as Extra[]).filter((name) => items.some((item) => item[name]))
  return toCsv([
    [SIGNATURE, guard(title)],
    [
      'Kind',
      'Question',
      'Seconds',
      ...rights.map((at) => `Right ${at + 1}`),
      ...wrongs.map((at) => `Wrong ${at + 1}`),
      ...extras.map((name) => EXTRA_COLUMNS[name]),
    ],
    ...items.map((item) => [
      item.kind,
      guard(item.prompt),
      item.seconds,
      ...spread(item.answers, rights),
      ...spread(item.wrong, wrongs),
      ...extras.map((name) => extraCell(item, name)),
    ]),
  ])
}
