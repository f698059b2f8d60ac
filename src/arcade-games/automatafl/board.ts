import { defineGrid, STRAIGHTS, type Square } from 'abacade/sdk/grid'
import type { Kind, Move, Position } from './types'

export const grid = defineGrid(11, 11)

/** For each square, the squares up to the edge: up, right, down and left. */
const RAYS = grid.squares.map((square) => STRAIGHTS.map((direction) => grid.ray(square, direction)))

export const raysFrom = (square: Square): Square[][] => RAYS[square] ?? []

const OPENING = [
  'RR..RRR..RR',
  '...ARRRA...',
  '...........',
  '...........',
  'AA.......AA',
  'RR.......RR',
  'AA.......AA',
  '...........',
  '...........',
  '...ARRRA...',
  'RR..RRR..RR',
].join('')

export function openingPosition(): Position {
  const cells = grid.squares.map((square) => {
    const letter = OPENING[square]
    return letter === '.' ? 0 : letter === 'A' ? square + 1 : -square - 1
  })
  return { cells, automaton: grid.named('f6') }
}

export function kindOf(cell = 0): Kind | null {
  if (cell === 0) return null
  return cell > 0 ? 'attractor' : 'repulsor'
}

const CORNERS = ['a1', 'k1', 'k11', 'a11'].map((name) => grid.named(name))

/** Two players have two corners each, and four have one. */
export function cornersOf(seat: number, seatCount: number): Square[] {
  const share = CORNERS.length / seatCount
  return CORNERS.slice(seat * share, (seat + 1) * share)
}

export const isStraight = ({ from, to }: Move): boolean =>
  from !== to && (grid.rowOf(from) === grid.rowOf(to) || grid.columnOf(from) === grid.columnOf(to))

/** What to add to a square to go one further along a straight move. */
export function strideOf({ from, to }: Move): number {
  return Math.sign(to - from) * (grid.rowOf(from) === grid.rowOf(to) ? 1 : grid.columns)
}

export const writeMove = ({ from, to }: Move): string => `${grid.nameOf(from)}–${grid.nameOf(to)}`
