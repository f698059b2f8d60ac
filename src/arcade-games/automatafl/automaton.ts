import type { Square } from 'abacade/sdk/grid'
import { kindOf, raysFrom } from './board'
import type { Kind, Position } from './types'

/** What the automaton sees in one direction. */
export interface Sight {
  /** The squares from the next one to the edge. */
  ray: Square[]
  kind: Kind | null
  /** 1 for the next square, and Infinity if it sees nothing. */
  distance: number
}

/** From an attractor and a repulsor, from repulsors alone, and from attractors alone. The first is the strongest. */
export const URGES = ['pair', 'flee', 'approach'] as const

/** What its row or its column asks of the automaton. */
export interface Proposal {
  urge: (typeof URGES)[number]
  ahead: Sight
  behind: Sight
  /** Undefined if the next square is taken or off the board. */
  to: Square | undefined
}

export interface Decision {
  /** Up, right, down and left. */
  sights: Sight[]
  /** The column's, then the row's. */
  proposals: Proposal[]
  chosen: Proposal | undefined
  to: Square
}

function look(cells: Position['cells'], ray: Square[]): Sight {
  let distance = 0
  for (const square of ray) {
    distance++
    if (cells[square]) return { ray, kind: kindOf(cells[square]), distance }
  }
  return { ray, kind: null, distance: Infinity }
}

function proposal(urge: Proposal['urge'], ahead: Sight, behind: Sight): Proposal {
  return { urge, ahead, behind, to: ahead.distance > 1 ? ahead.ray[0] : undefined }
}

function propose(one?: Sight, other?: Sight): Proposal | undefined {
  if (!one || !other || (one.kind === other.kind && one.distance === other.distance)) return undefined
  if (one.kind && other.kind && one.kind !== other.kind)
    return one.kind === 'attractor' ? proposal('pair', one, other) : proposal('pair', other, one)
  const near = one.distance < other.distance ? one : other
  const far = near === one ? other : one
  return near.kind === 'repulsor' ? proposal('flee', far, near) : proposal('approach', near, far)
}

/** Negative if `a` is the stronger, and 0 for a tie. */
export function compare(a: Proposal, b: Proposal): number {
  if (a.urge !== b.urge) return URGES.indexOf(a.urge) - URGES.indexOf(b.urge)
  if (a.urge === 'flee') return a.behind.distance - b.behind.distance
  const byAttractor = a.ahead.distance - b.ahead.distance
  return a.urge === 'pair' && byAttractor === 0 ? a.behind.distance - b.behind.distance : byAttractor
}

function choose(
  first: Proposal | undefined,
  second: Proposal | undefined,
  columnRule: boolean,
): Proposal | undefined {
  if (second?.to === undefined) return first?.to === undefined ? undefined : first
  if (first?.to === undefined) return second
  const order = compare(first, second)
  if (order === 0) return columnRule ? first : undefined
  return order < 0 ? first : second
}

/** The automaton's step, with all that is needed to explain it. */
export function decide({ cells, automaton }: Position, columnRule: boolean): Decision {
  const sights = raysFrom(automaton).map((ray) => look(cells, ray))
  const [column, row] = [propose(sights[0], sights[2]), propose(sights[1], sights[3])]
  const chosen = choose(column, row, columnRule)
  const proposals = [column, row].filter((made) => made !== undefined)
  return { sights, proposals, chosen, to: chosen?.to ?? automaton }
}
