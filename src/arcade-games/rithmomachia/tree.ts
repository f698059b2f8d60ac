import type { Square } from 'abacade/sdk/grid'
import { WON, type Tree } from 'abacade/sdk/search'
import { ambushTargets } from './ambush'
import { legalSteps, type Step } from './captures'
import type { Config } from './config'
import { harmonyLines, prospectsOf, recheck, type Line } from './harmony'
import {
  BLACK,
  boardOf,
  livingOf,
  moved,
  otherSide,
  pointsOf,
  SHAPES,
  PIECES,
  WHITE,
  without,
  type Board,
  type Shape,
  type Side,
} from './pieces'
import type { View } from './state'

interface Army {
  living: number
  worth: number
}

export interface Position {
  board: Board
  mover: Side
  /** The other side's declaration. */
  declared: Line | undefined
  armies: readonly [Army, Army]
  winner: Side | undefined
}

const WORTH: Record<Shape, number> = { circle: 100, triangle: 130, square: 170, pyramid: 120 }
const PER_POINT = 60
const INVADER = 14
const TWO_OF_THREE = 45

/** A bot takes every ambush: one that breaks a declaration if it can, or else the most valuable. */
export function bestAmbush(board: Board, side: Side, declared: Line | undefined): Square | undefined {
  let [best, most]: [Square | undefined, number] = [undefined, 0]
  for (const target of ambushTargets(board, side)) {
    const gain = SHAPES[board[target]?.shape ?? 'circle'].points + (declared?.includes(target) ? 10 : 0)
    if (gain > most) [best, most] = [target, gain]
  }
  return best
}

function armyOf(board: Board, side: Side, { pointWinEnabled }: Config): Army {
  const living = livingOf(board, side)
  let worth = 0
  for (const piece of PIECES) {
    if (piece.side === side && living & piece.bit)
      worth += WORTH[piece.shape] + (pointWinEnabled ? PER_POINT * SHAPES[piece.shape].points : 0)
  }
  return { living, worth }
}

function strengthOf({ board, armies }: Position, side: Side): number {
  const { living, worth } = armies[side]
  const { invaders, nearly } = prospectsOf(board, side, living)
  return worth + INVADER * invaders + TWO_OF_THREE * nearly
}

export function positionOf({ places, mover, last }: View, config: Config): Position {
  const board = boardOf(places)
  const armies = [armyOf(board, WHITE, config), armyOf(board, BLACK, config)] as const
  return { board, mover, declared: last?.harmony?.squares, armies, winner: undefined }
}

/** The game for the search. A move is only a step: its ambush and its declaration follow by themselves. */
export function treeOf(config: Config): Tree<Position, Step, Side> {
  const { pointWinEnabled, pointWinThreshold, allowAnySetOnRecheck } = config

  function play({ board: before, mover, declared, armies: earlier }: Position, { from, to }: Step): Position {
    const other = otherSide(mover)
    const stepped = moved(before, from, to)
    const target = bestAmbush(stepped, mover, declared)
    const board = target === undefined ? stepped : without(stepped, target)
    const hasTaken = before[to] !== undefined || target !== undefined
    let armies = earlier
    if (hasTaken)
      armies =
        other === WHITE
          ? [armyOf(board, WHITE, config), earlier[BLACK]]
          : [earlier[WHITE], armyOf(board, BLACK, config)]
    let winner: Side | undefined
    if (pointWinEnabled && hasTaken && pointsOf(board, mover) >= pointWinThreshold) winner = mover
    else if (declared && recheck(board, other, declared, allowAnySetOnRecheck)) winner = other
    else if (armies[other].living === 0) winner = mover
    return {
      board,
      mover: other,
      declared: harmonyLines(board, mover)[0],
      armies,
      winner,
    }
  }

  const moves = ({ board, mover, winner }: Position): Step[] =>
    winner === undefined ? legalSteps(board, mover) : []

  function value(position: Position, side: Side): number {
    const { mover, declared, winner } = position
    if (winner !== undefined) return winner === side ? WON : -WON
    const cannotBreak =
      declared && moves(position).every((step) => play(position, step).winner === otherSide(mover))
    if (cannotBreak) return mover === side ? -WON : WON
    return strengthOf(position, side) - strengthOf(position, otherSide(side))
  }

  return {
    moves,
    play,
    value,
    mover: ({ mover }) => mover,
    sharpMoves: ({ board, mover }) => legalSteps(board, mover, 'captures'),
  }
}
