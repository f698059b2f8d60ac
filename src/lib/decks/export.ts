import { toCsv, type Cell } from '@/lib/csv'
import { filled, type Deck, type DeckFile } from './deck'

/** The first cell of an exported spreadsheet, and the `format` of an exported file. */
export const SIGNATURE = 'Abacade deck'

export function deckToJson({ title, items, pictures }: DeckFile): string {
  return JSON.stringify({ format: SIGNATURE, title, items, pictures })
}

/** An apostrophe goes before a formula, so one that is part of the text needs another. */
const guard = (text: string): string => text.replace(/^'/, "''")
export const unguard = (cell: string): string => cell.replace(/^'(?=['\t]|\s*[=+\-@＝＋－＠])/, '')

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
  return toCsv([
    [SIGNATURE, guard(title)],
    [
      'Kind',
      'Question',
      'Seconds',
      ...rights.map((at) => `Right ${at + 1}`),
      ...wrongs.map((at) => `Wrong ${at + 1}`),
    ],
    ...items.map(({ kind, prompt, seconds, answers, wrong }) => [
      kind,
      guard(prompt),
      seconds,
      ...spread(answers, rights),
      ...spread(wrong, wrongs),
    ]),
  ])
}
