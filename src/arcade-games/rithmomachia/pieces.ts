import {
  ALL_DIRECTIONS,
  defineGrid,
  DIAGONALS,
  STRAIGHTS,
  type Direction,
  type Grid,
  type Square,
} from 'abacade/sdk/grid'
import { phrase } from 'abacade/sdk/rules'

export const grid: Grid = defineGrid(16, 8, 'A')

/** Also the seat that plays it. */
export type Side = 0 | 1
export const WHITE = 0
export const BLACK = 1
export const SIDE_NAMES = [phrase('White'), phrase('Black')] as const
export const otherSide = (side: Side): Side => (side === WHITE ? BLACK : WHITE)

export type Shape = 'circle' | 'triangle' | 'square' | 'pyramid'

export const SHAPES: Record<
  Shape,
  { directions: readonly Direction[]; reach: number; points: number; moves: string }
> = {
  circle: { directions: DIAGONALS, reach: Infinity, points: 1, moves: phrase('A circle slides diagonally.') },
  triangle: {
    directions: STRAIGHTS,
    reach: Infinity,
    points: 2,
    moves: phrase('A triangle slides along a row or a column.'),
  },
  square: {
    directions: ALL_DIRECTIONS,
    reach: Infinity,
    points: 3,
    moves: phrase('A square slides straight or diagonally.'),
  },
  pyramid: {
    directions: ALL_DIRECTIONS,
    reach: 1,
    points: 5,
    moves: phrase('A pyramid takes one step in any direction.'),
  },
}

export interface Piece {
  id: number
  /** Stands for it in a set of its own side's pieces. */
  bit: number
  side: Side
  shape: Shape
  /** One number, or a pyramid's four faces. */
  values: readonly number[]
  home: Square
  /** From each square, the lines that it could move along on an empty board. */
  paths: readonly (readonly Square[])[][]
}

export type Board = readonly (Piece | undefined)[]

/** Where each piece stands, by id. Null once it is taken. */
export type Places = (Square | null)[]

const ARMY_SIZE = 24
const FACES = [
  [64, 49, 36, 25],
  [36, 25, 16, 4],
] as const
const ARMIES: Record<Shape, string>[] = [
  {
    circle: 'M6=2 M5=4 M4=6 M3=8 N6=4 N5=16 N4=16 N3=64',
    triangle: 'N8=9 N7=6 O6=25 O5=20 O4=20 O3=72 N2=72 N1=81',
    square: 'O8=15 P8=25 O7=45 P7=81 P2=169 O1=153 P1=289',
    pyramid: 'O2',
  },
  {
    circle: 'D6=9 D5=7 D4=5 D3=3 C6=81 C5=49 C4=25 C3=9',
    triangle: 'C8=100 C7=90 B6=64 B5=56 B4=30 B3=36 C2=12 C1=16',
    square: 'A8=361 A7=225 B7=120 A2=66 B2=66 A1=28 B1=28',
    pyramid: 'B8',
  },
]

function armyOf(side: Side): Piece[] {
  const army = (['circle', 'triangle', 'square', 'pyramid'] as const).flatMap((shape) => {
    const { directions, reach } = SHAPES[shape]
    const paths = grid.squares.map((from) => directions.map((way) => grid.ray(from, way).slice(0, reach)))
    return (ARMIES[side]?.[shape].split(' ') ?? []).map((entry) => {
      const [home = '', value] = entry.split('=')
      return {
        side,
        shape,
        values: value ? [Number(value)] : [...FACES[side]],
        home: grid.named(home),
        paths,
      }
    })
  })
  return army.map((piece, index) => ({ id: side * ARMY_SIZE + index, bit: 1 << index, ...piece }))
}

export const PIECES: readonly Piece[] = [...armyOf(WHITE), ...armyOf(BLACK)]

export function boardOf(places: Places): Board {
  const board: (Piece | undefined)[] = grid.squares.map(() => undefined)
  for (const piece of PIECES) {
    const square = places[piece.id]
    if (typeof square === 'number') board[square] = piece
  }
  return board
}

export function placesOf(board: Board): Places {
  return PIECES.map((piece) => (board.includes(piece) ? board.indexOf(piece) : null))
}

export function moved(board: Board, from: Square, to: Square): Board {
  const next = board.slice()
  next[to] = board[from]
  next[from] = undefined
  return next
}

export function without(board: Board, square: Square): Board {
  return board.with(square, undefined)
}

/** Lays out a position such as `{ A1: 'white circle 4', B2: 'black pyramid' }`. */
export function arrange(layout: Record<string, string>): Board {
  const board: (Piece | undefined)[] = grid.squares.map(() => undefined)
  for (const [square, name] of Object.entries(layout)) {
    const piece = PIECES.find((each) => fullNameOf(each) === name && !board.includes(each))
    if (!piece) throw new Error(`There is no ${name} left.`)
    board[grid.named(square)] = piece
  }
  return board
}

export const nameOf = ({ shape, values }: Piece): string =>
  shape === 'pyramid' ? shape : `${shape} ${values[0]}`

export const fullNameOf = (piece: Piece): string => `${SIDE_NAMES[piece.side].toLowerCase()} ${nameOf(piece)}`

export const isInEnemyHalf = (side: Side, square: Square): boolean =>
  grid.columnOf(square) < grid.columns / 2 === (side === WHITE)

export const canHelp = ({ shape }: Piece): boolean => shape !== 'pyramid'

/** What `side` has scored by taking pieces. */
export function pointsOf(board: Board, side: Side): number {
  const taken = PIECES.filter((piece) => piece.side !== side && !board.includes(piece))
  return taken.reduce((points, { shape }) => points + SHAPES[shape].points, 0)
}

/** The set of a side's pieces that are on the board. */
export function livingOf(board: Board, side: Side): number {
  let living = 0
  for (const piece of board) if (piece?.side === side) living |= piece.bit
  return living
}

/**
 * For two pieces, the set of the first one's friends that make `fits` true. Each answer is kept, so that a search
 * tests a whole army with one AND.
 */
export function friendsThat(
  fits: (first: Piece, second: Piece, friend: Piece) => boolean,
): (first: Piece, second: Piece) => number {
  const known = new Int32Array(PIECES.length ** 2).fill(-1)
  const workOut = (first: Piece, second: Piece): number =>
    PIECES.filter((friend) => friend.side === first.side && friend !== first && friend !== second)
      .filter((friend) => fits(first, second, friend))
      .reduce((set, { bit }) => set | bit, 0)
  return (first, second) => {
    const index = first.id * PIECES.length + second.id
    const set = known[index] ?? -1
    return set < 0 ? (known[index] = workOut(first, second)) : set
  }
}
