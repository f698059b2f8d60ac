import { parse } from '@/lib/arcade/protocol/parse'
import { BLANK_ITEM, flawOf, type DeckItem } from '@/lib/decks/deck'
import type { DeckReading, Format, Problem } from '@/lib/decks/reading'
import { itemSchema } from '@/lib/decks/schemas'
import type { Row } from '../tables/table'

/** What one row gave. With an item and a problem, the item is kept. */
export interface Entry {
  row: number
  item?: Partial<Record<keyof DeckItem, unknown>>
  problem?: string
}

export const cellAt = ({ cells }: Row, column: number | undefined): string =>
  column === undefined ? '' : (cells[column] ?? '').trim()

/** Holds every item to a deck's rules. Only a deck of our own may bring unfinished ones. */
export function toReading(format: Format, entries: Entry[], more: Partial<DeckReading> = {}): DeckReading {
  const items: DeckItem[] = []
  const problems: Problem[] = []
  for (const { row, item, problem } of entries) {
    const parsed = item && parse(itemSchema, { ...BLANK_ITEM, ...item })
    const flaw = parsed?.ok ? flawOf(parsed.value) : parsed?.message
    const isKept = parsed?.ok === true && (!flaw || format === 'abacade')
    if (isKept) items.push(parsed.value)
    const message = flaw ?? problem
    if (message) problems.push({ row, message, ...(isKept && { isKept }) })
  }
  return { format, unit: 'Row', title: '', items, pictures: {}, problems, remarks: [], ...more }
}
