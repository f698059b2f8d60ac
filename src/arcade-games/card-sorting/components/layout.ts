import type { Size } from 'abacade/sdk'

export interface Point {
  x: number
  y: number
}

export type Box = Point & Size
export type Zone = 'tray' | 'row'

/** A place for a card. In the tray, a card's place has the card's own index. */
export interface Spot {
  zone: Zone
  index: number
}

export interface Layout {
  card: Size
  /** The cards are small, so their beads fill them, and they may be taller than an abacus is. */
  isCompact: boolean
  /** The height of a line of lettering, such as the slot numbers. */
  label: number
  isWrapped: boolean
  panels: Record<Zone, Box>
  /** What a finger may hit. A card stands at the top of its cell, in the middle. */
  cells: (Spot & Box)[]
}

/** A card's height over its width, which is that of an abacus of two columns. */
const TALLNESS = 1.76
const MOST_LINES = 3
/** One long line reads best, so a further line has to make the cards this much larger. */
const WRAPPING_GAIN = 1.12
const LEAST_TARGET = 44
/** In pixels across: a narrower card is hard to read. */
export const READABLE = 64
/** How far a small card may be stretched either way, to use the space. */
const STRETCH = { tall: 1.4, wide: 1.25 }

/** Lays the tray over the row, with cards as large as the space allows. */
export function layOut(space: Size, count: number): Layout {
  const label = Math.min(36, Math.max(16, Math.min(space.width, space.height) / 26))
  const gap = label / 4
  const margin = space.width < 500 ? 0 : label / 2
  const fit = (lines: number) => {
    const columns = Math.ceil(count / lines)
    const widest = Math.floor((space.width - 2 * margin) / columns)
    const ends = (lines > 1 ? 2.6 : 1.5) * label
    const spare = space.height - ends - lines * (label + 2 * gap) - 5 * gap
    const tallest = Math.max(1, spare / (2 * lines))
    const width = Math.max(1, Math.min(widest - gap, tallest / TALLNESS))
    const pitch = Math.min(widest, Math.max(LEAST_TARGET, 1.55 * width))
    return {
      lines,
      columns,
      ends,
      width,
      widest,
      tallest,
      pitch,
      worth: (pitch < LEAST_TARGET ? 0.5 : 1) * width,
    }
  }
  const { lines, columns, ends, width, widest, tallest, pitch } = Array.from(
    { length: MOST_LINES },
    (_, index) => fit(index + 1),
  ).reduce((best, other) => (other.worth > best.worth * WRAPPING_GAIN ? other : best))

  const isCompact = width < READABLE
  const card = isCompact
    ? {
        width: Math.min(widest - gap, width * STRETCH.wide),
        height: Math.min(tallest, width * TALLNESS * STRETCH.tall),
      }
    : { width, height: width * TALLNESS }
  const lineHeights = { tray: card.height + gap, row: card.height + gap + label }
  const trayHeight = lines * lineHeights.tray + 2 * gap
  const rowHeight = lines * lineHeights.row + ends + gap
  const slack = Math.max(0, space.height - trayHeight - rowHeight)
  const between = Math.min(slack, 1.5 * label)
  const across = { x: (space.width - columns * pitch) / 2 - margin, width: columns * pitch + 2 * margin }
  const tray = { ...across, y: (slack - between) / 2, height: trayHeight }
  const row = { ...across, y: tray.y + trayHeight + between, height: rowHeight }

  const cellsOf = (zone: Zone, top: number): Layout['cells'] =>
    Array.from({ length: count }, (_, index) => ({
      zone,
      index,
      x: across.x + margin + (index % columns) * pitch,
      y: top + Math.floor(index / columns) * lineHeights[zone],
      width: pitch,
      height: lineHeights[zone],
    }))
  const cells = [...cellsOf('tray', tray.y + 1.5 * gap), ...cellsOf('row', row.y + 1.5 * label)]
  return { card, isCompact, label, isWrapped: lines > 1, panels: { tray, row }, cells }
}

export const isSame = (a: Spot, b: Spot): boolean => a.zone === b.zone && a.index === b.index

/** The top left corner of a card that stands on this spot. */
export function cornerOf({ cells, card }: Layout, spot: Spot): Point {
  const cell = cells.find((other) => isSame(other, spot))
  return cell ? { x: cell.x + (cell.width - card.width) / 2, y: cell.y } : { x: 0, y: 0 }
}

function distance({ x, y }: Point, box: Box): number {
  const beyond = (at: number, start: number, length: number): number =>
    Math.max(start - at, 0, at - start - length)
  return Math.hypot(beyond(x, box.x, box.width), beyond(y, box.y, box.height))
}

export function nearestCell(cells: Layout['cells'], point: Point): Spot & Box {
  return cells.reduce((nearest, cell) => (distance(point, cell) < distance(point, nearest) ? cell : nearest))
}

/** Where a key leads from a cell. Up and down cross between the tray and the row. */
export function spotAfterKey({ cells }: Layout, from: Spot & Box, key: string): Spot | undefined {
  const order = cells.findIndex((cell) => isSame(cell, from))
  const nearestOf = (others: Layout['cells']): Spot =>
    others.length > 0
      ? nearestCell(others, { x: from.x + from.width / 2, y: from.y + from.height / 2 })
      : from
  const inColumn = cells.filter(({ x }) => x === from.x)
  const zone = cells.filter((cell) => cell.zone === from.zone)
  const targets: Record<string, Spot | undefined> = {
    ArrowLeft: cells[order - 1],
    ArrowRight: cells[order + 1],
    ArrowUp: nearestOf(inColumn.filter(({ y }) => y < from.y)),
    ArrowDown: nearestOf(inColumn.filter(({ y }) => y > from.y)),
    Home: zone[0],
    End: zone.at(-1),
  }
  return targets[key]
}

export const placedAt = ({ x, y, width, height }: Box): Record<string, number> => ({
  left: x,
  top: y,
  width,
  height,
})
