import { expect, test } from 'vitest'
import { turnGrid } from 'abacade/sdk/grid'
import { Random } from 'abacade/sdk/testing'
import { decide } from './automaton'
import { grid, isStraight, kindOf, openingPosition } from './board'
import { conflictOf, movePieces } from './moving'
import type { Move, Position } from './types'
import { explain, warningFor } from './wording'

/** From "Aa1 Rc1": an attractor on a1 and a repulsor on c1. */
function positionOf(pieces: string, automaton = 'c3'): Position {
  const cells = grid.squares.map(() => 0)
  for (const piece of pieces.split(' ').filter(Boolean))
    cells[grid.named(piece.slice(1))] = piece[0] === 'A' ? 1 : -1
  return { cells, automaton: grid.named(automaton) }
}

const movesOf = (text: string): Move[] =>
  text.split(' ').map((move) => {
    const [from, to] = move.split('-').map(grid.named)
    return { from: from!, to: to! }
  })

test('the opening has 12 attractors and 24 repulsors, with one on every corner', () => {
  const { cells } = openingPosition()
  const squaresOf = (kind: string) => grid.squares.filter((at) => kindOf(cells[at]) === kind).map(grid.nameOf)
  expect(squaresOf('attractor').join(' ')).toBe('d2 h2 a5 b5 j5 k5 a7 b7 j7 k7 d10 h10')
  expect(squaresOf('repulsor')).toHaveLength(24)
  expect(squaresOf('repulsor')).toEqual(expect.arrayContaining(['a1', 'k1', 'a11', 'k11']))
})

test.each([
  ['Aa1 Rc1', 'a1-e1 a5-b5', 'Aa1 Rc1', 'blocked, no piece'],
  ['Aa1 Rc1', 'a1-e1 c1-c2', 'Ae1 Rc2', 'moved, moved'],
  ['Aa1 Rc1 Rc2', 'a1-e1 c1-c2', 'Ae1 Rc1 Rc2', 'moved, blocked'],
  ['Aa1 Rb2', 'a1-e1 b2-b1', 'Ae1 Rb1', 'moved, moved'],
  ['Aa3', 'a3-e3 a5-b5', 'Aa3', 'blocked, no piece'],
  ['Aa1', 'a1-a4 a1-a4', 'Aa4', 'moved, moved'],
  ['Aa1', 'a1-a4 a4-d4', 'Ad4', 'moved, moved'],
  ['Aa1 Rc4', 'a1-a4 a4-d4', 'Aa4 Rc4', 'moved, blocked'],
  ['Aa1 Ra4', 'a1-a4 a4-d4', 'Aa4 Rd4', 'moved, moved'],
  ['Aa1 Ra4 Rc4', 'a1-a4 a4-d4', 'Aa1 Ra4 Rc4', 'blocked, blocked'],
  ['Aa1 Ra4', 'a1-a4 a4-a1', 'Aa1 Ra4', 'cancelled, cancelled'],
  ['Aa1 Re1 Re5', 'a1-e1 e1-e5 e5-a5 a5-a1', 'Ae1 Re5 Ra5', 'moved, moved, moved, no piece'],
  ['Aa1 Ra3', 'a1-a3 a3-a5 a5-a1', 'Aa3 Ra5', 'moved, moved, no piece'],
  ['Aa1 Rd4 Rd5', 'a1-a4 a4-d4 d4-d5', 'Aa4 Rd4 Rd5', 'moved, blocked, blocked'],
  ['Aa1 Ra4 Ad4 Rd5', 'a1-a4 a4-d4 d4-d5', 'Aa1 Ra4 Ad4 Rd5', 'blocked, blocked, blocked'],
])('with %s, the moves %s leave %s', (pieces, moves, after, fates) => {
  const moved = movePieces(positionOf(pieces), movesOf(moves))
  expect(moved.cells).toEqual(positionOf(after).cells)
  expect(moved.fates.join(', ')).toBe(fates)
})

test('the order of the moves never matters, and no piece is lost', () => {
  const random = new Random('order')
  const corner = grid.squares.filter((at) => grid.columnOf(at) < 3 && grid.rowOf(at) < 3)
  const all = corner.flatMap((from) => corner.map((to) => ({ from, to }))).filter(isStraight)
  for (let trial = 0; trial < 1000; trial++) {
    const [automaton, ...taken] = random.sample(corner, 5)
    const position = { cells: grid.squares.map((at) => taken.indexOf(at) + 1), automaton: automaton! }
    const drawn = Array.from({ length: 4 }, () => random.pick(all))
    const moves = drawn.filter(
      (move) =>
        move.from !== automaton &&
        move.to !== automaton &&
        drawn.every((other) => conflictOf(move, other) === undefined),
    )
    const { cells, fates } = movePieces(position, moves)
    const order = random.shuffle([...moves.keys()])
    const shuffled = movePieces(
      position,
      order.map((index) => moves[index]!),
    )
    expect([shuffled.cells.join(), shuffled.fates]).toEqual([
      cells.join(),
      order.map((index) => fates[index]),
    ])
    expect(cells.filter(Boolean).sort()).toEqual([1, 2, 3, 4])
  }
})

test.each([
  [
    'Ra3 Ae3 Rc2',
    'c3',
    'd3',
    'It runs from the spike on the left to the heart on the right. A heart and a spike in line come first.',
  ],
  ['Ra3 Ad3 Ac5', 'c3', 'c4', 'It chases the heart above. It cannot go to the right: a heart is in the way.'],
  [
    'Rb3 Ae3 Rc1 Ac5',
    'c3',
    'd3',
    'It runs from the spike on the left to the heart on the right. That line has the nearer spike.',
  ],
  [
    'Rb3 Af3 Rc1 Ac5',
    'c3',
    'c4',
    'It runs from the spike below to the heart above. That line has the nearer heart.',
  ],
  ['Ra3 Ac5', 'c3', 'd3', 'It runs from the spike on the left. Running comes before chasing.'],
  ['Ra3 Rc4', 'c3', 'c2', 'It runs from the spike above. That is the nearest spike it sees.'],
  ['Ra3 Rf3', 'c3', 'd3', 'It runs from the spike on the left, the nearer of two.'],
  ['Ra3 Re3', 'c3', 'c3', 'What it sees is the same on opposite sides.'],
  ['Ab3 Ae3', 'c3', 'c3', 'It cannot go to the left: a heart is in the way.'],
  ['Ae3 Ac5', 'c3', 'c4', 'It chases the heart above. It was a tie, so it kept to its column.'],
  ['Rc3', 'a3', 'a3', 'It cannot go to the left: the board ends.'],
  ['Rd1', 'b1', 'a1', 'It runs from the spike on the right.'],
  ['', 'c3', 'c3', 'It sees no piece at all.'],
])('with %s the automaton goes from %s to %s, and says why', (pieces, from, to, reason) => {
  const decision = decide(positionOf(pieces, from), true)
  expect(grid.nameOf(decision.to)).toBe(to)
  expect(explain(decision, 0).reason).toBe(reason)
})

test('without the column rule a tie leaves it still', () => {
  expect(explain(decide(positionOf('Ae3 Ac5'), false), 0)).toEqual({
    step: 'The robot stays still.',
    reason: 'Its row and its column tie, so it cannot choose.',
  })
})

test.each([0, 1, 2, 3])('after %i quarter turns, the words point where the screen does', (turns) => {
  const { placeOf } = turnGrid(grid, turns)
  const [from, to] = [placeOf(grid.named('c3')), placeOf(grid.named('c4'))]
  const way =
    to.x === from.x ? (to.y < from.y ? 'up' : 'down') : to.x < from.x ? 'to the left' : 'to the right'
  expect(explain(decide(positionOf('Ac5'), true), turns).step).toBe(`The robot steps ${way} to c4.`)
})

test.each([
  ['a1-b1', undefined],
  ['a1-e1', 'Something is in the way. This works only if it is lifted.'],
  ['a5-b5', 'a5 is empty. This works only if a piece is sent there.'],
])('the warning for %s', (move, warning) => {
  expect(warningFor(positionOf('Aa1 Rc1'), movesOf(move)[0]!)).toBe(warning)
})
