import { expect, test } from 'vitest'
import { proofsOf } from '../captures'
import { PIECES, type Board } from '../pieces'
import { nextQuestion } from './questions'

const numbersOf = (sum: string) => `${sum.match(/\d+/g)!.sort()} ${sum.includes('×')}`

test('whichever piece takes whichever, with its whole army to help, no sum is offered twice', () => {
  const board: Board = [...PIECES]
  const steps = PIECES.flatMap((piece, from) =>
    PIECES.flatMap((target, to) => (piece.side === target.side ? [] : { from, to })),
  ).filter((each) => proofsOf(board, each).length > 0)
  const repeated = steps.flatMap((each) => {
    const sums = nextQuestion(board, PIECES[each.from]!.side, each)!.options.map(({ sum }) => sum)
    return new Set(sums.map(numbersOf)).size < sums.length ? [sums] : []
  })
  expect(steps.length).toBeGreaterThan(100)
  expect(repeated).toEqual([])
})
