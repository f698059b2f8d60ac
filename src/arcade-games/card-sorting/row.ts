import { ignore, phrase, refuse, type Verdict } from 'abacade/sdk/rules'
import type { CardMove, Row, State } from './types'

export const isFull = (row: Row): boolean => !row.includes(null)

export const without = (row: Row, card: number): Row => row.map((other) => (other === card ? null : other))

export const valuesInRow = ({ row, values }: State): (number | null)[] =>
  row.map((card) => (card === null ? null : (values[card] ?? null)))

export const ascending = (values: readonly number[]): number[] => [...values].sort((a, b) => a - b)

function placed(row: Row, card: number, slot: number): Row {
  const displaced = row[slot] ?? null
  return row.map((other, index) => (index === slot ? card : other === card ? displaced : other))
}

function inserted(row: Row, card: number, slot: number): Row {
  const lifted = without(row, card)
  const gap = lifted.includes(null, slot) ? lifted.indexOf(null, slot) : lifted.lastIndexOf(null)
  lifted.splice(gap, 1)
  lifted.splice(slot, 0, card)
  return lifted
}

/** The slot to insert a card at, so that it ends up between the cards now in slots `edge - 1` and `edge`. */
export function slotAtEdge(row: Row, card: number, edge: number): number {
  const lifted = without(row, card)
  return lifted[edge - 1] !== null && lifted.includes(null, edge) ? edge : edge - 1
}

function rowAfter(row: Row, move: CardMove): Row {
  if (move.type === 'REMOVE_CARD') return without(row, move.data.card)
  return (move.type === 'PLACE_CARD' ? placed : inserted)(row, move.data.card, move.data.slot)
}

/** The server and a screen's prediction both move cards with this. */
export function moveCard(state: State, move: CardMove, playerId: string): Verdict {
  const { row, values } = state
  if (move.data.card >= values.length) return refuse(phrase('There is no such card.'))
  if (move.type !== 'REMOVE_CARD' && move.data.slot >= row.length)
    return refuse(phrase('There is no such slot.'))
  const next = rowAfter(row, move)
  const moved = [...values.keys()].filter((card) => row.indexOf(card) !== next.indexOf(card))
  if (moved.length === 0) return ignore(phrase('That card is already there.'))
  for (const card of moved) state.movedBy[card] = playerId
  state.row = next
  state.changes++
  state.checkedBy = []
}
