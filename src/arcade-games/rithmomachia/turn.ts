import type { Square } from 'abacade/sdk/grid'
import { phrase, z } from 'abacade/sdk/rules'
import { ambushesOf, type Ambush } from './ambush'
import { needsHelper, RELATIONS } from './arithmetic'
import { proofsOf, whyNoPath, whyNot, type Proof, type Step } from './captures'
import { harmoniesOf, type Harmony } from './harmony'
import { canHelp, grid, isInEnemyHalf, moved, without, type Board, type Side } from './pieces'

/** A turn, or as much of one as has been put together. */
export interface Turn extends Step {
  capture?: Proof
  ambush?: Ambush
  harmony?: Harmony
}

const NO_SUCH_SQUARE = phrase('A square is named from A1 to P8.')
const square = z.enum(grid.squares.map(grid.nameOf), NO_SUCH_SQUARE)
const face = z.int(phrase("A pyramid's face is a whole number.")).optional()

/** A turn as it is sent. The sums are left out, since the rules work them out again. */
export const turnData = z.object({
  from: square,
  to: square,
  capture: z
    .object({ relation: z.enum(RELATIONS), helper: square.optional(), face, targetFace: face })
    .optional(),
  ambush: z.object({ target: square, helpers: z.array(square).length(2), face }).optional(),
  harmony: z.object({ squares: z.array(square).length(3), face }).optional(),
})
export type TurnData = z.infer<typeof turnData>

export function boardAfter(board: Board, { from, to, ambush }: Turn): Board {
  const next = moved(board, from, to)
  return ambush ? without(next, ambush.target) : next
}

/** The number used for the pyramid among these squares, if there is one. */
function faceAmong(board: Board, squares: readonly Square[], values: readonly number[]): number | undefined {
  return values[squares.findIndex((each) => board[each]?.shape === 'pyramid')]
}

export function writeTurn(board: Board, turn: Turn): TurnData {
  const { from, to, capture, ambush, harmony } = turn
  const withFace = (face?: number): { face?: number } => (face ? { face } : {})
  const data: TurnData = { from: grid.nameOf(from), to: grid.nameOf(to) }
  if (capture) {
    const targetFace = faceAmong(board, [to], [capture.targetValue])
    data.capture = {
      relation: capture.relation,
      ...(capture.helper !== undefined && { helper: grid.nameOf(capture.helper) }),
      ...withFace(faceAmong(board, [from], [capture.value])),
      ...(targetFace && { targetFace }),
    }
  }
  if (ambush) {
    const { target, helpers, value } = ambush
    data.ambush = {
      target: grid.nameOf(target),
      helpers: helpers.map(grid.nameOf),
      ...withFace(faceAmong(board, [target], [value])),
    }
  }
  if (harmony) {
    const { squares, values } = harmony
    data.harmony = {
      squares: squares.map(grid.nameOf),
      ...withFace(faceAmong(boardAfter(board, turn), squares, values)),
    }
  }
  return data
}

function whyNoFace(board: Board, squares: readonly Square[], face: number | undefined): string | undefined {
  const pyramid = squares.map((each) => board[each]).find((piece) => piece?.shape === 'pyramid')
  if (!pyramid) return face === undefined ? undefined : phrase('Only a pyramid has faces.')
  return pyramid.values.includes(face ?? 0)
    ? undefined
    : phrase("Pick one of the pyramid's faces: {values}.", { values: pyramid.values.join(', ') })
}

function whyNoHelper(board: Board, side: Side, helper: Square): string | undefined {
  const piece = board[helper]
  if (piece?.side !== side)
    return phrase('You have no piece on {name} to help.', { name: grid.nameOf(helper) })
  return canHelp(piece) ? undefined : phrase('A pyramid is never a helper.')
}

function readCapture(board: Board, side: Side, step: Step, data: TurnData['capture']): Proof | string {
  if (!board[step.to]) return phrase('There is nothing to take on {name}.', { name: grid.nameOf(step.to) })
  if (!data) return phrase('Say which sum lets you take that piece.')
  const { relation, face, targetFace } = data
  const helper = data.helper === undefined ? undefined : grid.named(data.helper)
  if (needsHelper(relation) !== (helper !== undefined))
    return helper === undefined
      ? phrase('A capture by "{relationName}" needs a helper.', { relationName: relation })
      : phrase('A capture by "{relationName}" has no helper.', { relationName: relation })
  if (helper === step.from) return phrase('A piece cannot be its own helper.')
  const isNamed = (proof: Proof): boolean =>
    proof.relation === relation &&
    proof.helper === helper &&
    proof.value === (face ?? proof.value) &&
    proof.targetValue === (targetFace ?? proof.targetValue)
  return (
    (helper === undefined ? undefined : whyNoHelper(board, side, helper)) ??
    whyNoFace(board, [step.from], face) ??
    whyNoFace(board, [step.to], targetFace) ??
    proofsOf(board, step).find(isNamed) ??
    phrase('Those numbers do not make a capture by "{relationName}".', { relationName: relation })
  )
}

function readAmbush(board: Board, side: Side, data: NonNullable<TurnData['ambush']>): Ambush | string {
  const [target, helpers] = [grid.named(data.target), data.helpers.map(grid.named)]
  if ((board[target]?.side ?? side) === side)
    return phrase('There is no enemy on {target} to ambush.', { target: data.target })
  if (helpers[0] === helpers[1]) return phrase('An ambush needs two different helpers.')
  for (const from of helpers) {
    const [unfit, piece] = [whyNoHelper(board, side, from), board[from]]
    if (unfit) return unfit
    if (piece && whyNoPath(board, piece, { from, to: target }))
      return phrase('The helper on {name} has no clear path to {target}.', {
        name: grid.nameOf(from),
        target: data.target,
      })
  }
  const isNamed = (ambush: Ambush): boolean =>
    ambush.target === target &&
    ambush.helpers.every((helper) => helpers.includes(helper)) &&
    ambush.value === (data.face ?? ambush.value)
  return (
    whyNoFace(board, [target], data.face) ??
    ambushesOf(board, side).find(isNamed) ??
    phrase('Those helpers do not make that number by +, −, × or ÷.')
  )
}

function readHarmony(board: Board, side: Side, data: NonNullable<TurnData['harmony']>): Harmony | string {
  const squares = data.squares.map(grid.named)
  if (squares.some((each) => board[each]?.side !== side))
    return phrase('A harmony is three of your own pieces.')
  if (!squares.every((each) => isInEnemyHalf(side, each)))
    return phrase("A harmony stands in the other side's half.")
  const isNamed = (harmony: Harmony): boolean =>
    harmony.squares.every((each) => squares.includes(each)) &&
    faceAmong(board, harmony.squares, harmony.values) === data.face
  return (
    whyNoFace(board, squares, data.face) ??
    harmoniesOf(board, side).find(isNamed) ??
    phrase('A harmony is three different numbers in proportion, side by side in a line.')
  )
}

/** Checks every part of a turn. Returns it with its sums, or a sentence that says what is wrong. */
export function readTurn(board: Board, side: Side, data: TurnData): Turn | string {
  const turn: Turn = { from: grid.named(data.from), to: grid.named(data.to) }
  const illegal = whyNot(board, side, turn)
  if (illegal) return illegal
  if (board[turn.to] || data.capture) {
    const capture = readCapture(board, side, turn, data.capture)
    if (typeof capture === 'string') return capture
    turn.capture = capture
  }
  if (data.ambush) {
    const ambush = readAmbush(boardAfter(board, turn), side, data.ambush)
    if (typeof ambush === 'string') return ambush
    turn.ambush = ambush
  }
  if (data.harmony) {
    const harmony = readHarmony(boardAfter(board, turn), side, data.harmony)
    if (typeof harmony === 'string') return harmony
    turn.harmony = harmony
  }
  return turn
}

/** Such as "N2×C2", then "@J2" for an ambush and "♪" for a harmony. */
export function notationOf({ from, to, capture, ambush, harmony }: Turn): string {
  const step = `${grid.nameOf(from)}${capture ? '×' : '-'}${grid.nameOf(to)}`
  return [step, ambush && `@${grid.nameOf(ambush.target)}`, harmony && '♪'].filter(Boolean).join(' ')
}
