import { phrase } from '@/lib/language/phrase'
import { pageSize, POINTS, type Orientation, type PaperSize, type Size } from '@/lib/print/paper'
import type { Printout, Shape } from '@/lib/print/shapes'
import type { Box } from '@/lib/soroban/geometry'
import { cutMarks, registrationMarks } from './marks'

export const CARDS_PER_PAGE = [4, 6, 8, 9] as const
export type CardsPerPage = (typeof CARDS_PER_PAGE)[number]

/** How cards lie on paper. Lengths are in points. */
export interface SheetSettings {
  cards_per_page: CardsPerPage
  paper_size: PaperSize
  orientation: Orientation
  margins: Record<'top' | 'right' | 'bottom' | 'left', number>
  gutter: number
  show_cut_marks: boolean
  show_registration: boolean
}

/** Draws one side of a card, about the origin and within `room`. */
export type Face<Card> = (card: Card, room: Size) => Shape[]

export const PRINT_ADVICE = phrase('Print two-sided, flipped on the long edge, at actual size (100%).')

/** Between a card's edge and what is on it. */
const PADDING = 5 * POINTS.mm

function gridOf({ cards_per_page, orientation }: SheetSettings): { columns: number; rows: number } {
  const fewer = cards_per_page === 9 ? 3 : 2
  const columns = orientation === 'portrait' ? fewer : cards_per_page / fewer
  return { columns, rows: cards_per_page / columns }
}

export function cardSize(settings: SheetSettings): Size {
  const { margins, gutter } = settings
  const { columns, rows } = gridOf(settings)
  const page = pageSize(settings.paper_size, settings.orientation)
  return {
    width: (page.width - margins.left - margins.right - gutter * (columns - 1)) / columns,
    height: (page.height - margins.top - margins.bottom - gutter * (rows - 1)) / rows,
  }
}

export function roomOnCard(settings: SheetSettings): Size {
  const { width, height } = cardSize(settings)
  return { width: width - 2 * PADDING, height: height - 2 * PADDING }
}

function placeOf(slot: number, isBack: boolean, settings: SheetSettings): Box {
  const { margins, gutter, paper_size, orientation } = settings
  const { columns } = gridOf(settings)
  const { width, height } = cardSize(settings)
  const x = margins.left + (slot % columns) * (width + gutter)
  const y = margins.top + Math.floor(slot / columns) * (height + gutter)
  if (!isBack) return { x, y, width, height }
  // Mirroring the place, and not the list, holds for uneven margins and for a part-filled sheet.
  const page = pageSize(paper_size, orientation)
  return orientation === 'portrait'
    ? { x: page.width - x - width, y, width, height }
    : { x, y: page.height - y - height, width, height }
}

/** Each page of fronts is followed by its backs, placed for a printer that flips on the long edge. */
export function twoSidedPages<Card>(
  cards: readonly Card[],
  faces: { front: Face<Card>; back: Face<Card> },
  settings: SheetSettings,
): Omit<Printout, 'title' | 'notes'> {
  const { cards_per_page: perPage, orientation } = settings
  const size = pageSize(settings.paper_size, orientation)
  const page = (index: number): Shape[] => {
    const isBack = index % 2 === 1
    const first = Math.floor(index / 2) * perPage
    const placed = cards
      .slice(first, first + perPage)
      .map((card, slot) => ({ card, ...placeOf(slot, isBack, settings) }))
    return [
      ...placed.map(({ card, x, y, width, height }): Shape => ({
        kind: 'group',
        x: x + width / 2,
        y: y + height / 2,
        turn: isBack && orientation === 'landscape' ? 180 : 0,
        shapes: (isBack ? faces.back : faces.front)(card, roomOnCard(settings)),
      })),
      ...(settings.show_cut_marks ? cutMarks(placed) : []),
      ...(settings.show_registration ? registrationMarks(size) : []),
    ]
  }
  return { size, pageCount: 2 * Math.ceil(cards.length / perPage), page }
}
