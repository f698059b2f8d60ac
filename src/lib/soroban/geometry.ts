import { BEADS, isActive, type Bead } from './beads'

// Plain numbers in one arbitrary unit, with y running down, so that a screen or a page can draw them at any size.

export interface Point {
  x: number
  y: number
}

export interface Box extends Point {
  width: number
  height: number
}

export const BEAD_HEIGHT = 26
/** How far a bead slides. */
const GAP = 20
const COLUMN_WIDTH = 46
const FRAME = 8
const BAR = 7
const ROD = 4
const NUMERAL_ROW = 36

const BAR_TOP = FRAME + BEAD_HEIGHT + GAP
const BAR_BOTTOM = BAR_TOP + BAR
const FIELD_BOTTOM = BAR_BOTTOM + 4 * BEAD_HEIGHT + GAP

export const BEAD_SHAPES = ['diamond', 'circle', 'square'] as const
export type BeadShape = (typeof BEAD_SHAPES)[number]

/** SVG paths around a bead's centre: all of it, and the lower half that lies in shade. */
export const BEAD_PATHS: Record<BeadShape, { outline: string; shade: string }> = {
  diamond: { outline: 'M-5-13H5L21-1V1L5 13H-5L-21 1V-1Z', shade: 'M21 0V1L5 13H-5L-21 1V0Z' },
  circle: {
    outline: 'M-13 0a13 13 0 0 1 26 0a13 13 0 0 1-26 0Z',
    shade: 'M13 0a13 13 0 0 1-26 0q13 12 26 0Z',
  },
  square: {
    outline: 'M-9-13H9q4 0 4 4V9q0 4-4 4H-9q-4 0-4-4V-9q0-4 4-4Z',
    shade: 'M13 5V9q0 4-4 4H-9q-4 0-4-4V5Z',
  },
}

export interface ColumnLayout {
  place: number
  digit: number
  /** The column's whole share of the field. */
  lane: Box
  rod: Box
  /** Each bead's centre. */
  beads: (Point & { bead: Bead; active: boolean })[]
  /** The centre of the digit under it. */
  numeral: Point
}

export interface AbacusLayout {
  width: number
  height: number
  frame: Box
  /** The opening in the frame. */
  field: Box
  bar: Box
  /** The ones first. */
  columns: ColumnLayout[]
}

function beadCentre(bead: Bead, active: boolean): number {
  if (bead === 'heaven') return FRAME + BEAD_HEIGHT / 2 + (active ? GAP : 0)
  return BAR_BOTTOM + (bead - 0.5) * BEAD_HEIGHT + (active ? 0 : GAP)
}

function layOutColumn(digit: number, place: number, field: Box): ColumnLayout {
  const x = field.x + field.width - (place + 0.5) * COLUMN_WIDTH
  return {
    place,
    digit,
    lane: { ...field, x: x - COLUMN_WIDTH / 2, width: COLUMN_WIDTH },
    rod: { ...field, x: x - ROD / 2, width: ROD },
    beads: BEADS.map((bead) => {
      const active = isActive(digit, bead)
      return { bead, active, x, y: beadCentre(bead, active) }
    }),
    numeral: { x, y: FIELD_BOTTOM + FRAME + NUMERAL_ROW / 2 },
  }
}

/** Where everything goes for these digits, which are given with the ones first. */
export function layOut(digits: readonly number[], showNumbers = false): AbacusLayout {
  const field = { x: FRAME, y: FRAME, width: digits.length * COLUMN_WIDTH, height: FIELD_BOTTOM - FRAME }
  const frame = { x: 0, y: 0, width: field.width + 2 * FRAME, height: field.height + 2 * FRAME }
  return {
    width: frame.width,
    height: frame.height + (showNumbers ? NUMERAL_ROW : 0),
    frame,
    field,
    bar: { ...field, y: BAR_TOP, height: BAR },
    columns: digits.map((digit, place) => layOutColumn(digit, place, field)),
  }
}

/** The bead that a finger means: the nearest on its side of the bar, so that a near miss still counts. */
export function beadAt({ beads }: ColumnLayout, y: number): Bead {
  if (y < BAR_TOP + BAR / 2) return 'heaven'
  return beads
    .filter(({ bead }) => bead !== 'heaven')
    .reduce((nearest, other) => (Math.abs(other.y - y) < Math.abs(nearest.y - y) ? other : nearest)).bead
}
