import type { Square } from 'abacade/sdk/grid'
import { phrase } from 'abacade/sdk/rules'
import { captureSum, HELPED_RELATIONS, LONE_RELATIONS, type Relation } from './arithmetic'
import {
  canHelp,
  friendsThat,
  grid,
  livingOf,
  PIECES,
  SHAPES,
  type Board,
  type Piece,
  type Side,
} from './pieces'

export interface Step {
  from: Square
  to: Square
}

/** One reason why a piece may land on an enemy. */
export interface Proof {
  relation: Relation
  helper?: Square
  /** The numbers used for the two pieces, which for a pyramid is a face. */
  value: number
  targetValue: number
  sum: string
}

function proofsBetween(piece: Piece, target: Piece, helper?: Piece): Proof[] {
  if (helper && !canHelp(helper)) return []
  const relations: readonly Relation[] = helper ? HELPED_RELATIONS : LONE_RELATIONS
  return relations.flatMap((relation) =>
    piece.values.flatMap((value) =>
      target.values.flatMap((targetValue) => {
        const sum = captureSum(relation, value, targetValue, helper?.values[0])
        return sum ? [{ relation, value, targetValue, sum }] : []
      }),
    ),
  )
}

/** Every true relation between the pieces on two squares, the simplest first. */
export function proofsOf(board: Board, { from, to }: Step): Proof[] {
  const [piece, target] = [board[from], board[to]]
  if (!piece || !target) return []
  const helped = board.flatMap((friend, helper) =>
    friend?.side === piece.side && friend !== piece
      ? proofsBetween(piece, target, friend).map((proof) => ({ ...proof, helper }))
      : [],
  )
  return [...proofsBetween(piece, target), ...helped]
}

const takesAlone: (boolean | undefined)[] = Array(PIECES.length ** 2).fill(undefined)
const helpersFor = friendsThat((piece, target, helper) => proofsBetween(piece, target, helper).length > 0)

function canTake(piece: Piece, target: Piece, living: number): boolean {
  const isAlone = (takesAlone[piece.id * PIECES.length + target.id] ??=
    proofsBetween(piece, target).length > 0)
  return isAlone || (helpersFor(piece, target) & living) !== 0
}

/** Every legal pair of squares, captures first. */
export function legalSteps(board: Board, side: Side, only?: 'captures'): Step[] {
  const living = livingOf(board, side)
  const captures: Step[] = []
  const quiet: Step[] = []
  for (let from = 0; from < board.length; from++) {
    const piece = board[from]
    if (piece?.side !== side) continue
    for (const path of piece.paths[from] ?? []) {
      for (const to of path) {
        const target = board[to]
        if (target) {
          if (target.side !== side && canTake(piece, target, living)) captures.push({ from, to })
          break
        }
        if (!only) quiet.push({ from, to })
      }
    }
  }
  return captures.concat(quiet)
}

/** Why a piece cannot get to a square by its own way of moving, whatever stands there. */
export function whyNoPath(board: Board, piece: Piece, { from, to }: Step): string | undefined {
  const { directions, reach, moves } = SHAPES[piece.shape]
  const way = grid.between(from, to, directions)
  if (!way || way.length >= reach) return moves
  const blocked = way.find((square) => board[square])
  return blocked === undefined
    ? undefined
    : phrase('The piece on {name} is in the way. Nothing can jump.', { name: grid.nameOf(blocked) })
}

function whyNoRelation(piece: Piece, target: Piece): string {
  const [[a = 0], [b = 0]] = [piece.values, target.values]
  const pyramid = [piece, target].find(({ shape }) => shape === 'pyramid')
  if (pyramid)
    return phrase('No face of the pyramid ({values}) makes a true sum here, even with a helper.', {
      values: pyramid.values.join(', '),
    })
  const [high, low] = [Math.max(a, b), Math.min(a, b)]
  return phrase(
    '{a} cannot take {b}: {low} does not go into {high}, and you have no helper {high2} or {high3}.',
    { a, b, low, high, high2: high - low, high3: high + low },
  )
}

/** Why a step is not legal, or undefined if it is. */
export function whyNot(board: Board, side: Side, step: Step): string | undefined {
  const [piece, target] = [board[step.from], board[step.to]]
  if (piece?.side !== side) return phrase('You have no piece on {name}.', { name: grid.nameOf(step.from) })
  if (target?.side === side) return phrase('You cannot land on your own piece.')
  const noPath = whyNoPath(board, piece, step)
  if (noPath || !target) return noPath
  return proofsOf(board, step).length > 0 ? undefined : whyNoRelation(piece, target)
}
