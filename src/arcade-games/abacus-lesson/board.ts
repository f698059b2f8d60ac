import { columnsFor, stepsOf } from 'abacade/sdk/rules'
import type { Board } from './types'

/** The lesson's usual columns, or more if the sum needs them. */
export function columnsForSum(terms: readonly number[], usual: number): number {
  return Math.max(usual, columnsFor(stepsOf(terms)))
}

/** Puts the beads where they are after `done` steps. False if the sum has no such step. */
export function goToStep(board: Board, done: number): boolean {
  const value = board.sum && [0, ...stepsOf(board.sum.terms).map(({ after }) => after)][done]
  if (!board.sum || typeof value !== 'number') return false
  board.sum.done = done
  board.value = value
  return true
}

/** A sum follows the beads: on by one step, or by any shortcut to the end of the term. */
export function moveBeads(board: Board, value: number): void {
  board.value = value
  if (!board.sum) return
  const steps = stepsOf(board.sum.terms)
  const next = steps[board.sum.done]
  const endOfTerm = steps.findLastIndex(({ term }) => term === next?.term)
  if (next?.after === value) board.sum.done++
  else if (steps[endOfTerm]?.after === value) board.sum.done = endOfTerm + 1
}
