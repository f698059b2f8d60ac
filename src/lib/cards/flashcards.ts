import { t } from '@/lib/language/words'
import type { Size } from '@/lib/print/paper'
import { BLACK, type Printout, type Shape, type TextStyle } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { digitsOf } from '@/lib/soroban/digits'
import { BEAD_HEIGHT, layOut } from '@/lib/soroban/geometry'
import type { FlashcardSettings } from './flashcard-settings'
import { inOrder } from './order'
import { twoSidedPages } from './sheets'

const OUTLINE = 1.2
const ROD = '#8c8c8c'
const COUNTING_BEAD = { fill: BLACK, stroke: BLACK, strokeWidth: OUTLINE }
const RESTING_BEAD = { fill: '#e6e6e6', stroke: '#737373', strokeWidth: OUTLINE }
const UPSIDE_DOWN: Record<string, string> = { 0: '0', 6: '9', 8: '8', 9: '6' }

/** The frame has `places` places, of which only the lowest `rods` are drawn. */
function abacus(value: number, places: number, rods: number, room: Size): Shape {
  const { width, height, field, bar, columns } = layOut(digitsOf(value, places))
  const scale = Math.min(room.width / width, room.height / height)
  const drawn = columns.slice(0, rods)
  const shapes: Shape[] = [
    ...drawn.map(({ rod }): Shape => ({ kind: 'rect', ...rod, fill: ROD })),
    { kind: 'rect', ...bar, fill: BLACK },
    // Without a frame, nothing would show that a resting bead is at the end of its rod.
    { kind: 'rect', ...field, stroke: BLACK, strokeWidth: OUTLINE },
    ...drawn
      .flatMap(({ beads }) => beads)
      .map(({ x, y, active }): Shape => ({
        kind: 'circle',
        x,
        y,
        radius: (BEAD_HEIGHT - OUTLINE) / 2,
        ...(active ? COUNTING_BEAD : RESTING_BEAD),
      })),
  ]
  return { kind: 'group', x: (-width * scale) / 2, y: (-height * scale) / 2, scale, shapes }
}

/** Whether a card that is held the wrong way up shows another number. */
export function needsUnderline(value: number): boolean {
  const digits = [...String(value)]
  const turned = digits.map((digit) => UPSIDE_DOWN[digit]).reverse()
  return turned.every(Boolean) && turned.join('') !== digits.join('')
}

function numeral(value: number, wanted: TextStyle, room: Size, type: Typesetter): Shape[] {
  const text = String(value)
  // A line 1.2 times the size holds the digits and their underline.
  const shrink = Math.min(1, room.width / type.width(text, wanted), room.height / (1.2 * wanted.size))
  const style = { ...wanted, size: wanted.size * shrink }
  const baseline = type.capHeight(style) / 2
  const width = type.width(text, style)
  const underline = { x: -width / 2, y: baseline + 0.12 * style.size, width, height: 0.06 * style.size }
  return [
    { kind: 'text', text, x: 0, y: baseline, align: 'center', ...style },
    ...(needsUnderline(value) ? [{ kind: 'rect', ...underline, fill: BLACK } as const] : []),
  ]
}

export function layOutFlashcards(settings: FlashcardSettings, type: Typesetter): Printout {
  const { range, columns, show_empty_columns: showsEmpty, font_family: font, font_size: size } = settings
  const { cards, notes } = inOrder(range, settings)
  const longest = String(Math.max(...range)).length
  const reserved = columns === 'auto' ? (showsEmpty ? longest : 1) : columns
  const front = (value: number, room: Size): Shape[] => [
    abacus(value, reserved, showsEmpty ? reserved : String(value).length, room),
  ]
  const back = (value: number, room: Size): Shape[] => numeral(value, { font, size }, room, type)
  return { title: t('Abacus flashcards'), notes, ...twoSidedPages(cards, { front, back }, settings) }
}
