import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ambushesOf, ambushTargets } from './ambush'
import { ambushSum, captureSum, proportionOf, type Relation } from './arithmetic'
import { legalSteps, proofsOf, whyNoPath, whyNot, type Step } from './captures'
import { harmoniesOf } from './harmony'
import { arrange, BLACK, boardOf, canHelp, grid, moved, PIECES, WHITE, type Board } from './pieces'
import { readTurn, writeTurn } from './turn'

const opening = boardOf(PIECES.map(({ home }) => home))
const stepOf = (text: string): Step => ({ from: grid.named(text.slice(0, 2)), to: grid.named(text.slice(3)) })
const after = (text: string) => moved(opening, stepOf(text).from, stepOf(text).to)
const written = ({ from, to }: Step) => `${grid.nameOf(from)}-${grid.nameOf(to)}`

test("each side has 88 first moves, and two of White's capture", () => {
  expect([WHITE, BLACK].map((side) => legalSteps(opening, side as 0 | 1).length)).toEqual([88, 88])
  expect(legalSteps(opening, WHITE, 'captures').map(written)).toEqual(['N2-C2', 'N7-C7'])
})

test.each([
  ['N1 N2 N7 N8', 10],
  ['M3 M4 M5 M6', 7],
  ['P2 P7', 4],
  ['N3 N6', 2],
  ['O2 O3 O4 O5 O6 O7', 1],
])('%s have %i quiet first moves each', (names, count) => {
  const quiet = legalSteps(opening, WHITE).filter(({ to }) => !opening[to])
  for (const name of names.split(' '))
    expect(quiet.filter(({ from }) => from === grid.named(name))).toHaveLength(count)
})

test('there are 7,422 replies, of which 198 capture, and no first move allows an ambush', () => {
  const boards = legalSteps(opening, WHITE).map(({ from, to }) => moved(opening, from, to))
  expect(boards.flatMap((board) => legalSteps(board, BLACK))).toHaveLength(7422)
  expect(boards.flatMap((board) => legalSteps(board, BLACK, 'captures'))).toHaveLength(198)
  expect(boards.flatMap((board) => ambushesOf(board, WHITE))).toEqual([])
})

test.each([
  ['M3-L2', 85],
  ['N1-H1', 81],
  ['N8-D8', 78],
  ['N2-C2', 80],
  ['N7-C7', 80],
])('%s has %i replies', (step, count) => {
  expect(legalSteps(after(step), BLACK)).toHaveLength(count)
})

test('Black has four captures after N2×C2', () => {
  expect(legalSteps(after('N2-C2'), BLACK, 'captures').map(written).sort()).toEqual([
    'B1-C2',
    'C1-C2',
    'C7-N7',
    'D3-C2',
  ])
})

test.each([
  ['D3-C2', '3 × 24 = 72', undefined],
  ['C1-C2', '16 + 56 = 72', 'B5'],
  ['B1-C2', '100 − 28 = 72', 'C8'],
])('after N2×C2, %s takes by %s', (step, sum, helper) => {
  const proof = proofsOf(after('N2-C2'), stepOf(step)).find((each) => each.sum === sum)
  expect(proof).toBeDefined()
  expect(proof?.helper).toBe(helper && grid.named(helper))
})

test.each<[Relation, number, number, number | undefined, string | undefined]>([
  ['equal', 25, 25, undefined, '25 = 25'],
  ['equal', 25, 5, undefined, undefined],
  ['multiple', 72, 12, undefined, '72 = 6 × 12'],
  ['multiple', 12, 72, undefined, undefined],
  ['divisor', 6, 90, undefined, '6 × 15 = 90'],
  ['sum', 20, 28, 8, '20 + 8 = 28'],
  ['sum', 20, 12, 8, '12 + 8 = 20'],
  ['sum', 9, 7, 16, undefined],
  ['difference', 9, 7, 16, '16 − 9 = 7'],
  ['difference', 20, 28, 8, '28 − 8 = 20'],
  ['product', 6, 12, 2, '6 × 2 = 12'],
  ['ratio', 81, 9, 9, '9 × 9 = 81'],
  ['ratio', 25, 12, 2, undefined],
])('%s of %i on %i with the helper %s is %s', (relation, a, b, helper, sum) => {
  expect(captureSum(relation, a, b, helper)).toBe(sum)
})

test.each([
  [4, 8, 12, '4 + 8 = 12'],
  [12, 16, 4, '16 − 12 = 4'],
  [6, 15, 90, '6 × 15 = 90'],
  [9, 45, 5, '45 ÷ 9 = 5'],
  [25, 8, 3, undefined],
])('%i and %i ambush %i by %s', (x, y, target, sum) => {
  expect(ambushSum(x, y, target)).toBe(sum)
})

test.each([
  [4, 6, 8, 'arithmetic'],
  [4, 8, 16, 'geometric'],
  [9, 15, 25, 'geometric'],
  [9, 15, 45, 'harmonic'],
  [6, 8, 12, 'harmonic'],
  [6, 4, 8, undefined],
  [16, 16, 16, undefined],
  [36, 49, 64, undefined],
])('%i, %i, %i is %s', (a, middle, b, kind) => {
  expect([proportionOf(a, middle, b)?.kind, proportionOf(b, middle, a)?.kind]).toEqual([kind, kind])
})

test.each([
  ['F1 G1 H1', 1],
  ['A3 B2 C1', 1],
  ['A1 B2 C3', 1],
  ['G1 H1 I1', 0],
  ['A1 A2 A4', 0],
  ['A1 A2 B2', 0],
  ['A2 A1 A3', 0],
])('2, 4 and 6 on %s make %i harmonies', (names, count) => {
  const layout = Object.fromEntries(
    names.split(' ').map((name, index) => [name, `white circle ${2 * index + 2}`]),
  )
  expect(harmoniesOf(arrange(layout), WHITE)).toHaveLength(count)
})

const scattered = fc
  .tuple(
    fc.shuffledSubarray([...grid.squares], { minLength: 48, maxLength: 48 }),
    fc.subarray([...PIECES], { maxLength: 24 }),
  )
  .map(([squares, taken]) =>
    boardOf(PIECES.map((piece) => (taken.includes(piece) ? null : squares[piece.id]!))),
  )
const seeded = { seed: 8, numRuns: 25 }
const whiteSquares = (board: Board) => grid.squares.filter((square) => board[square]?.side === WHITE)

test('the quick list of moves is just those that the rules have no objection to', () => {
  fc.assert(
    fc.property(scattered, (board) => {
      const allowed = whiteSquares(board)
        .flatMap((from) => grid.squares.map((to) => ({ from, to })))
        .filter((step) => !whyNot(board, WHITE, step))
      expect(legalSteps(board, WHITE).map(written).sort()).toEqual(allowed.map(written).sort())
    }),
    seeded,
  )
})

test('the quick list of ambushes is those of every pair with clear paths', () => {
  fc.assert(
    fc.property(scattered, (board) => {
      const targets = grid.squares.filter((to) => {
        if (board[to]?.side !== BLACK) return false
        const near = whiteSquares(board).filter(
          (from) => canHelp(board[from]!) && !whyNoPath(board, board[from]!, { from, to }),
        )
        return near.some((x) =>
          near.some(
            (y) =>
              x < y &&
              board[to]!.values.some((value) => ambushSum(board[x]!.values[0]!, board[y]!.values[0]!, value)),
          ),
        )
      })
      expect(ambushTargets(board, WHITE).sort((a, b) => a - b)).toEqual(targets)
    }),
    seeded,
  )
})

test('every capture and ambush that is offered is accepted as it was meant', () => {
  fc.assert(
    fc.property(scattered, (board) => {
      for (const step of legalSteps(board, WHITE, 'captures')) {
        const ambush = ambushesOf(moved(board, step.from, step.to), WHITE).at(-1)
        for (const capture of proofsOf(board, step)) {
          const turn = { ...step, capture, ambush }
          expect(readTurn(board, WHITE, writeTurn(board, turn))).toEqual(turn)
        }
      }
    }),
    seeded,
  )
})
