// The geometry of a board of squares. It has no React, so rules and screens share it.

/** Squares are numbered row by row from the bottom left: a1 is 0 and b1 is 1. */
export type Square = number

/** One step, as columns to the right and rows up. */
export type Direction = readonly [right: number, up: number]

export const STRAIGHTS: readonly Direction[] = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
]
export const DIAGONALS: readonly Direction[] = [
  [1, 1],
  [1, -1],
  [-1, -1],
  [-1, 1],
]
export const ALL_DIRECTIONS: readonly Direction[] = [...STRAIGHTS, ...DIAGONALS]

export interface Grid {
  columns: number
  rows: number
  squares: readonly Square[]
  columnOf(square: Square): number
  rowOf(square: Square): number
  /** Undefined off the board. */
  at(column: number, row: number): Square | undefined
  nameOf(square: Square): string
  /** The square of a name in either case, or undefined if there is none. */
  find(name: string): Square | undefined
  /** As `find`, for names written in the source: a wrong one throws. */
  named(name: string): Square
  step(from: Square, direction: Direction): Square | undefined
  /** The squares from the next one to the edge. */
  ray(from: Square, direction: Direction): Square[]
  /** Which of `directions` leads from one square to the other, if any does. */
  directionOf(from: Square, to: Square, directions?: readonly Direction[]): Direction | undefined
  /** The squares between two, without the ends. Undefined unless one of `directions` joins them. */
  between(from: Square, to: Square, directions?: readonly Direction[]): Square[] | undefined
}

/** A board of up to 26 columns. `firstLetter` decides whether squares are written "a1" or "A1". */
export function defineGrid(columns: number, rows: number, firstLetter: 'a' | 'A' = 'a'): Grid {
  const squares = Array.from({ length: columns * rows }, (_, square) => square)
  const columnOf: Grid['columnOf'] = (square) => square % columns
  const rowOf: Grid['rowOf'] = (square) => Math.floor(square / columns)
  const at: Grid['at'] = (column, row) =>
    column >= 0 && column < columns && row >= 0 && row < rows ? row * columns + column : undefined
  const nameOf: Grid['nameOf'] = (square) =>
    String.fromCharCode(firstLetter.charCodeAt(0) + columnOf(square)) + (rowOf(square) + 1)
  const byName = new Map(squares.map((square) => [nameOf(square).toLowerCase(), square]))
  const find: Grid['find'] = (name) => byName.get(name.toLowerCase())
  const step: Grid['step'] = (from, [right, up]) => at(columnOf(from) + right, rowOf(from) + up)

  function named(name: string): Square {
    const square = find(name)
    if (square === undefined) throw new Error(`This board has no square ${name}.`)
    return square
  }

  function ray(from: Square, direction: Direction): Square[] {
    const next = step(from, direction)
    return next === undefined ? [] : [next, ...ray(next, direction)]
  }

  function directionOf(from: Square, to: Square, directions = ALL_DIRECTIONS): Direction | undefined {
    const [across, along] = [columnOf(to) - columnOf(from), rowOf(to) - rowOf(from)]
    const steps = Math.max(Math.abs(across), Math.abs(along))
    if (steps === 0) return undefined
    return directions.find(([right, up]) => right * steps === across && up * steps === along)
  }

  function between(from: Square, to: Square, directions?: readonly Direction[]): Square[] | undefined {
    const direction = directionOf(from, to, directions)
    const line = direction && ray(from, direction)
    return line?.slice(0, line.indexOf(to))
  }

  return { columns, rows, squares, columnOf, rowOf, at, nameOf, find, named, step, ray, directionOf, between }
}

/** A grid as it lies on a screen, where `x` counts from the left and `y` from the top. */
export interface TurnedGrid {
  width: number
  height: number
  placeOf(square: Square): { x: number; y: number }
  squareAt(x: number, y: number): Square | undefined
}

/** Turns a board clockwise by quarters. At the bottom left is a1 at 0, then each next corner anticlockwise. */
export function turnGrid(grid: Grid, quarters: number): TurnedGrid {
  const turns = ((quarters % 4) + 4) % 4
  const [width, height] = turns % 2 === 0 ? [grid.columns, grid.rows] : [grid.rows, grid.columns]
  const placeOf: TurnedGrid['placeOf'] = (square) => {
    const [column, row] = [grid.columnOf(square), grid.rowOf(square)]
    if (turns === 0) return { x: column, y: height - 1 - row }
    if (turns === 1) return { x: row, y: column }
    if (turns === 2) return { x: width - 1 - column, y: row }
    return { x: width - 1 - row, y: height - 1 - column }
  }
  const squareAt: TurnedGrid['squareAt'] = (x, y) =>
    grid.squares.find((square) => {
      const place = placeOf(square)
      return place.x === x && place.y === y
    })
  return { width, height, placeOf, squareAt }
}
