import { expect, test } from 'vitest'
import { Random } from './random'
import type { BotLevel } from './seat'
import { bestMove, botMove, WON, type Tree } from './search'

/** Take one to three; whoever takes the last wins. A multiple of four is lost for the mover. */
const nim: Tree<{ left: number; side: number }, number, number> = {
  moves: ({ left }) => [1, 2, 3].filter((count) => count <= left),
  play: ({ left, side }, count) => ({ left: left - count, side: 1 - side }),
  mover: ({ side }) => side,
  value: ({ left, side }, asker) => (left > 0 ? 0 : side === asker ? -WON : WON),
}

test.each([1, 2, 3, 5, 6, 7, 9, 10, 11, 13])('from %i, the search leaves a multiple of four', (left) => {
  expect(bestMove(nim, { left, side: 0 }, { depth: 12, nodes: 100_000, random: new Random(`${left}`) })).toBe(
    left % 4,
  )
})

test('a finished game has no move', () => {
  expect(bestMove(nim, { left: 0, side: 0 }, { depth: 3, nodes: 10, random: new Random('') })).toBeNull()
})

test('the search stays within its budget however deep it may go', () => {
  let played = 0
  const counted = { ...nim, play: (...args: Parameters<typeof nim.play>) => (played++, nim.play(...args)) }
  bestMove(counted, { left: 1000, side: 0 }, { depth: 500, nodes: 2000, random: new Random('') })
  expect(played).toBeGreaterThan(1900)
  expect(played).toBeLessThan(2010)
})

test('a sharp move is followed past the depth', () => {
  // "grab" gains 1 and loses 5 to the reply.
  const worth: Record<string, number> = { grab: 1, 'grab retake': -4 }
  const tree: Tree<string[], string, number> = {
    moves: (line) => (line.length === 0 ? ['grab', 'wait'] : []),
    play: (line, move) => [...line, move],
    mover: (line) => line.length % 2,
    value: (line) => worth[line.join(' ')] ?? 0,
  }
  const sharpMoves = (line: string[]) => (line.join() === 'grab' ? ['retake'] : [])
  const budget = { depth: 1, nodes: 100, random: new Random('') }
  expect([bestMove(tree, [], budget), bestMove({ ...tree, sharpMoves }, [], budget)]).toEqual([
    'grab',
    'wait',
  ])
})

test.each<[BotLevel, BotLevel]>([
  ['medium', 'easy'],
  ['hard', 'medium'],
])('from its list of moves alone, %s beats %s', (stronger, weaker) => {
  const wins = Array.from({ length: 20 }, (_, game) => {
    const random = new Random(`${game}`)
    let position = { left: 14, side: game % 2 }
    while (position.left > 0)
      position = nim.play(
        position,
        botMove(nim, position, { level: position.side ? weaker : stronger, random })!,
      )
    return position.side
  })
  expect(wins.filter(Boolean).length).toBeGreaterThanOrEqual(14)
})
