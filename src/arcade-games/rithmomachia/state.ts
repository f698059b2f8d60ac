import { legalSteps } from './captures'
import type { Config } from './config'
import { harmoniesOf, recheck, type Harmony } from './harmony'
import {
  boardOf,
  fullNameOf,
  otherSide,
  placesOf,
  pointsOf,
  WHITE,
  type Board,
  type Places,
  type Side,
} from './pieces'
import { boardAfter, notationOf, type Turn } from './turn'

/** A game is drawn after this many turns, which bounds the state when the claims are off or nobody makes one. */
export const MOST_TURNS = 1000
const FIFTY_EACH = 100

export type Claim = 'repetition' | 'fifty-moves'

export type Ending =
  | { reason: 'harmony'; winner: Side; harmony: Harmony }
  | { reason: 'points' | 'exhaustion'; winner: Side }
  | { reason: Claim | 'length'; winner: null }

export interface State {
  places: Places
  mover: Side
  /** Its harmony, if it has one, is the declaration that the mover must break. */
  last: Turn | null
  log: string[]
  /** Turns since a capture, an ambush or a declaration. */
  quiet: number
  /** A hash of each position since a piece was last taken, ending with this one. */
  seen: number[]
  ending: Ending | null
}

export type View = State & { claims: Claim[] }

/** FNV-1a over what makes a position. Two pieces of one shape and number count as the same. */
function hashOf(board: Board, mover: Side, declared?: Harmony): number {
  const text = [mover, declared?.squares, ...board.map((piece) => piece && fullNameOf(piece))].join()
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash >>> 0
}

export function startFrom(board: Board, mover: Side = WHITE): State {
  return {
    places: placesOf(board),
    mover,
    last: null,
    log: [],
    quiet: 0,
    seen: [hashOf(board, mover)],
    ending: null,
  }
}

function endingAfter(board: Board, state: State, config: Config): Ending | null {
  const { mover, last, log } = state
  const other = otherSide(mover)
  if (config.pointWinEnabled && pointsOf(board, mover) >= config.pointWinThreshold)
    return { reason: 'points', winner: mover }
  const line = last?.harmony && recheck(board, other, last.harmony.squares, config.allowAnySetOnRecheck)
  const harmony = line && harmoniesOf(board, other).find(({ squares }) => squares.join() === line.join())
  if (harmony) return { reason: 'harmony', winner: other, harmony }
  if (legalSteps(board, other).length === 0) return { reason: 'exhaustion', winner: mover }
  return log.length >= MOST_TURNS ? { reason: 'length', winner: null } : null
}

/** Plays a turn that has been checked. */
export function play(state: State, turn: Turn, config: Config): void {
  const board = boardAfter(boardOf(state.places), turn)
  const hasTaken = Boolean(turn.capture ?? turn.ambush)
  state.log.push(notationOf(turn))
  state.ending = endingAfter(board, state, config)
  state.places = placesOf(board)
  state.mover = otherSide(state.mover)
  state.last = turn
  state.quiet = hasTaken || turn.harmony ? 0 : state.quiet + 1
  state.seen = [...(hasTaken ? [] : state.seen), hashOf(board, state.mover, turn.harmony)]
}

export function claimsOf({ seen, quiet }: State, config: Config): Claim[] {
  const claims: Claim[] = []
  if (config.repetitionRule && seen.filter((hash) => hash === seen.at(-1)).length >= 3)
    claims.push('repetition')
  if (config.fiftyMoveRule && quiet >= FIFTY_EACH) claims.push('fifty-moves')
  return claims
}
