import type { Square } from 'abacade/sdk/grid'
import { phrase, t, worded } from 'abacade/sdk'
import { ambushesOf } from '../ambush'
import type { Relation } from '../arithmetic'
import { proofsOf } from '../captures'
import { harmoniesOf } from '../harmony'
import { grid, type Board, type Side } from '../pieces'
import { boardAfter, type Turn } from '../turn'

const PARTS = ['capture', 'ambush', 'harmony'] as const
export type Part = (typeof PARTS)[number]

export interface Option {
  /** What choosing it adds to the turn. */
  adds: Pick<Turn, Part>
  sum: string
  detail: string
}

export interface Question {
  part: Part
  options: Option[]
}

const RELATION_NAMES: Record<Relation, string> = {
  equal: phrase('Equal'),
  multiple: phrase('Multiple'),
  divisor: phrase('Divisor'),
  sum: phrase('Sum'),
  difference: phrase('Difference'),
  product: phrase('Product'),
  ratio: phrase('Ratio'),
}

const names = (squares: readonly Square[]): string => squares.map(grid.nameOf).join(' ')

/** Keeps the first of each kind. */
function distinct<Item>(items: Item[], kindOf: (item: Item) => unknown): Item[] {
  return items.filter((item, index) => items.findIndex((other) => kindOf(other) === kindOf(item)) === index)
}

function optionsFor(part: Part, board: Board, side: Side, turn: Turn): Option[] {
  if (part === 'capture') {
    // A sum and its difference, or 4 = 4 and 4 × 1 = 4, are one fact and get one button.
    const facts = distinct(proofsOf(board, turn), ({ helper, value, targetValue }) =>
      [value, targetValue, board[helper ?? -1]?.values].join(),
    )
    // So are 4 × 2 = 8 alone and with a helper 2, or by two faces of a pyramid.
    const proofs = distinct(facts, ({ sum }) => `${sum.includes('×')} ${sum.match(/\d+/g)?.sort()}`)
    return proofs.map((capture) => ({
      adds: { capture },
      sum: capture.sum,
      detail:
        worded(RELATION_NAMES[capture.relation]) +
        (capture.helper === undefined
          ? ''
          : `, ${t('helper {name}', { name: grid.nameOf(capture.helper) })}`),
    }))
  }
  const after = boardAfter(board, turn)
  if (part === 'ambush')
    return distinct(ambushesOf(after, side), ({ target }) => target).map((ambush) => ({
      adds: { ambush },
      sum: ambush.sum,
      detail: t('Take {name}', { name: grid.nameOf(ambush.target) }),
    }))
  return harmoniesOf(after, side).map((harmony) => ({
    adds: { harmony },
    sum: harmony.values.join(', '),
    detail: t('Declare {names}', { names: names(harmony.squares) }),
  }))
}

/** The next choice that a turn offers, after the part that was last settled. */
export function nextQuestion(board: Board, side: Side, turn: Turn, settled?: Part): Question | undefined {
  return PARTS.slice(settled ? PARTS.indexOf(settled) + 1 : 0)
    .map((part) => ({ part, options: optionsFor(part, board, side, turn) }))
    .find(({ options }) => options.length > 0)
}
