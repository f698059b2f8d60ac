import { ALL_DIRECTIONS, type Square } from 'abacade/sdk/grid'
import { proportionOf, type Proportion } from './arithmetic'
import { BLACK, friendsThat, grid, isInEnemyHalf, WHITE, type Board, type Piece, type Side } from './pieces'

/** Three squares in a row, in order. */
export type Line = [Square, Square, Square]

export interface Harmony extends Proportion {
  squares: Line
  values: [number, number, number]
}

function linesFrom(side: Side, first: Square): Line[] {
  return ALL_DIRECTIONS.flatMap((direction): Line[] => {
    const [middle, last] = grid.ray(first, direction)
    return middle !== undefined && last !== undefined && isInEnemyHalf(side, last)
      ? [[first, middle, last]]
      : []
  })
}

/** Each square of a side's enemy half, with the lines that start there. So a line is listed from both ends. */
const HALVES = ([WHITE, BLACK] as const).map((side) =>
  grid.squares
    .filter((square) => isInEnemyHalf(side, square))
    .map((square) => ({ square, lines: linesFrom(side, square) })),
)

function proportionsOf(first: Piece, middle: Piece, last: Piece): Omit<Harmony, 'squares'>[] {
  return first.values.flatMap((a) =>
    middle.values.flatMap((m) =>
      last.values.flatMap((b): Omit<Harmony, 'squares'>[] => {
        const proportion = proportionOf(a, m, b)
        return proportion ? [{ ...proportion, values: [a, m, b] }] : []
      }),
    ),
  )
}

/** The pieces that could stand at the far end, beyond an end and a middle. */
const endsFor = friendsThat((end, middle, other) => proportionsOf(end, middle, other).length > 0)

/** The pieces that could stand between two ends. */
const middlesFor = friendsThat((first, last, middle) => proportionsOf(first, middle, last).length > 0)

const isForward = ([first, , last]: Line): boolean => last === first + 2 || first - last > 2

function isHarmony(board: Board, side: Side, line: Line): boolean {
  const first = board[line[0]]
  if (first?.side !== side) return false
  const [middle, last] = [board[line[1]], board[line[2]]]
  return middle?.side === side && last?.side === side && (endsFor(first, middle) & last.bit) !== 0
}

/** The lines on which `side` has a harmony, each from its top or its left end. */
export function harmonyLines(board: Board, side: Side): Line[] {
  const found: Line[] = []
  for (const { square, lines } of HALVES[side] ?? []) {
    if (board[square]?.side !== side) continue
    for (const line of lines) if (isHarmony(board, side, line) && isForward(line)) found.push(line)
  }
  return found
}

/** A measure of how near `side` is to a harmony: its pieces in the enemy half, and the lines that lack only one. */
export function prospectsOf(board: Board, side: Side, living: number): { invaders: number; nearly: number } {
  let invaders = 0
  let nearly = 0
  for (const { square, lines } of HALVES[side] ?? []) {
    const first = board[square]
    if (first?.side !== side) continue
    invaders++
    for (const line of lines) {
      const middle = board[line[1]]
      const last = board[line[2]]
      if (middle?.side === side && !last && endsFor(first, middle) & living) nearly++
      if (!middle && last?.side === side && isForward(line) && middlesFor(first, last) & living) nearly++
    }
  }
  return { invaders, nearly }
}

export function harmoniesOf(board: Board, side: Side): Harmony[] {
  return harmonyLines(board, side).flatMap((line) => {
    const [first, middle, last] = line.map((square) => board[square])
    const found = first && middle && last ? proportionsOf(first, middle, last) : []
    return found.map((proportion): Harmony => ({ ...proportion, squares: [...line] }))
  })
}

/** The line on which a declaration wins, after the other side has had its turn to break it. */
export function recheck(board: Board, side: Side, declared: Line, anySet: boolean): Line | undefined {
  if (isHarmony(board, side, declared)) return declared
  return anySet ? harmonyLines(board, side)[0] : undefined
}
