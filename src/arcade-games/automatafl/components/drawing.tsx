import { seatOf, t, worded, type Seat } from 'abacade/sdk'
import type { BoardArrow, BoardPiece, Ground } from 'abacade/sdk/board'
import type { Square } from 'abacade/sdk/grid'
import { decide, type Decision } from '../automaton'
import { kindOf } from '../board'
import { goalsOf } from '../players'
import type { Order, Position, View } from '../types'
import { PIECE_NAMES } from '../wording'
import { BeamArt, GoalArt, PieceArt, RobotArt } from './art'

export function piecesOf({ cells, automaton }: Position): BoardPiece[] {
  const pieces = cells.flatMap((id, square) => {
    const kind = kindOf(id)
    return kind ? { id, square, label: worded(PIECE_NAMES[kind]), art: <PieceArt kind={kind} /> } : []
  })
  return [...pieces, { id: 'robot', square: automaton, label: t('robot'), art: <RobotArt /> }]
}

export function arrowsOf(orders: readonly Order[], seats: readonly Seat[], dashed = false): BoardArrow[] {
  return orders.flatMap(({ playerId, move }) =>
    move ? { ...move, tint: seatOf(seats, playerId)?.color ?? 'teal', dashed } : [],
  )
}

/** The automaton's last step, worked out again from what it saw. */
export function lastDecision({ before, position }: View, columnRule: boolean): Decision | undefined {
  return before ? decide({ cells: position.cells, automaton: before.automaton }, columnRule) : undefined
}

/** The goals, and the automaton's four lines of sight if a decision is given. */
export function groundOf(
  view: View,
  seats: readonly Seat[],
  turns: number,
  decision?: Decision,
): (square: Square) => Ground | undefined {
  const ground = new Map<Square, Ground>()
  decision?.sights.forEach(({ ray, distance }, side) => {
    const art = <BeamArt isUpright={(side + turns) % 2 === 0} />
    for (const square of ray.slice(0, distance)) ground.set(square, { tint: 'gold', art })
  })
  for (const { seat, corners } of goalsOf(view, seats)) {
    const goal = {
      tint: seat.color,
      label: t("{name}'s goal", { name: seat.name }),
      art: <GoalArt seat={seat} />,
    }
    for (const corner of corners) ground.set(corner, goal)
  }
  return (square) => ground.get(square)
}
