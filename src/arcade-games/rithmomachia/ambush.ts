import type { Square } from 'abacade/sdk/grid'
import { ambushSum } from './arithmetic'
import { canHelp, friendsThat, PIECES, type Board, type Piece, type Side } from './pieces'

export interface Ambush {
  target: Square
  helpers: [Square, Square]
  /** The target's number, or the face that was picked. */
  value: number
  sum: string
}

const sumOf = ({ values: [x = 0] }: Piece, { values: [y = 0] }: Piece, value: number): string | undefined =>
  ambushSum(x, y, value)

const partnersFor = friendsThat(
  (helper, target, partner) =>
    canHelp(partner) && target.values.some((value) => sumOf(helper, partner, value)),
)

// Reused, since a search calls ambushTargets for every position.
const watchers = new Int32Array(PIECES.length)

/** The enemies that `side` can ambush. It leaves in `watchers` the helpers with a clear path to each enemy. */
export function ambushTargets(board: Board, side: Side): Square[] {
  watchers.fill(0)
  const targets: Square[] = []
  for (let from = 0; from < board.length; from++) {
    const helper = board[from]
    if (helper?.side !== side || !canHelp(helper)) continue
    for (const path of helper.paths[from] ?? []) {
      for (const square of path) {
        const met = board[square]
        if (!met) continue
        if (met.side !== side) {
          const others = watchers[met.id] ?? 0
          if (others && partnersFor(helper, met) & others && !targets.includes(square)) targets.push(square)
          watchers[met.id] = others | helper.bit
        }
        break
      }
    }
  }
  return targets
}

/** Every ambush that `side` can make, with each pair of helpers and each face. */
export function ambushesOf(board: Board, side: Side): Ambush[] {
  return ambushTargets(board, side).flatMap((target) => {
    const { id = 0, values = [] } = board[target] ?? {}
    const near = PIECES.filter((piece) => piece.side === side && piece.bit & (watchers[id] ?? 0))
    const pairs = near.flatMap((first, index) =>
      near.slice(index + 1).map((second) => [first, second] as const),
    )
    return pairs.flatMap(([first, second]) =>
      values.flatMap((value): Ambush[] => {
        const sum = sumOf(first, second, value)
        return sum ? [{ target, helpers: [board.indexOf(first), board.indexOf(second)], value, sum }] : []
      }),
    )
  })
}
