import type { Square } from 'abacade/sdk/grid'
import { phrase } from 'abacade/sdk/rules'
import { strideOf } from './board'
import type { Fate, Move, Position } from './types'

export const isSame = (a: Move, b: Move): boolean => a.from === b.from && a.to === b.to

/** The square that two different moves both start from or both end on. */
export function conflictOf(a: Move, b: Move): Square | undefined {
  if (isSame(a, b)) return undefined
  if (a.from === b.from) return a.from
  return a.to === b.to ? a.to : undefined
}

/** A piece that any move starts from is lifted, and blocks nothing. */
export function isBlocked({ cells, automaton }: Position, move: Move, all: readonly Move[]): boolean {
  const stride = strideOf(move)
  for (let square = move.from + stride; square !== move.to + stride; square += stride) {
    if (square === automaton || (cells[square] && !all.some(({ from }) => from === square))) return true
  }
  return false
}

/** The moves that follow on from `first`, up to the end of its chain or once round its cycle. */
function routeFrom(first: Move, open: readonly Move[]): Move[] {
  const route = [first]
  for (let last = first; ;) {
    const next = open.find(({ from }) => from === last.to)
    if (!next || isSame(next, first)) return route
    route.push((last = next))
  }
}

const isCycle = (route: readonly Move[]): boolean => route.at(-1)?.to === route[0]?.from

/** The moves that the piece at a route's start gets to try, and how many of them it makes. */
function journeyOf(start: Position['cells'], route: readonly Move[]): { tried: Move[]; made: number } {
  if (isCycle(route)) return { tried: route.slice(0, 1), made: route.length > 2 ? 1 : 0 }
  const stop = route.findIndex(({ to }) => start[to])
  if (stop < 0) return { tried: [...route], made: route.length }
  const ahead = route.slice(stop + 1)
  const hasLeft = ahead.length > 0 && journeyOf(start, ahead).made > 0
  return { tried: route.slice(0, stop + 1), made: hasLeft ? stop + 1 : stop }
}

/** Makes moves that do not conflict, all at once. `fates` is in the order of `moves`. */
export function movePieces(position: Position, moves: readonly Move[]): { cells: number[]; fates: Fate[] } {
  const start = position.cells
  const open = moves.filter((move) => !isBlocked(position, move, moves))
  const fates = moves.map((move): Fate => (open.includes(move) ? phrase('no piece') : 'blocked'))
  const report = (move: Move, fate: Fate): void =>
    moves.forEach((other, index) => isSame(move, other) && (fates[index] = fate))

  const cells = start.slice()
  const landings: [Square, number][] = []
  for (const move of open) {
    const route = routeFrom(move, open)
    const piece = start[move.from]
    if (route.length === 2 && isCycle(route)) report(move, 'cancelled')
    else if (piece) {
      const { tried, made } = journeyOf(start, route)
      tried.forEach((leg, index) => report(leg, index < made ? 'moved' : 'blocked'))
      cells[move.from] = 0
      landings.push([tried[made - 1]?.to ?? move.from, piece])
    }
  }
  for (const [square, piece] of landings) cells[square] = piece
  return { cells, fates }
}
