import { expect, test } from 'vitest'
import { sound, treasure } from './conformance/testing/treasure'
import { playSeries, type SeriesOptions } from './series'

const options: SeriesOptions = { games: 200, seed: 'series', levels: ['medium', 'medium'], config: {} }
const digInOrder = (view: { dug: number[] }) => ({
  type: 'DIG',
  data: { hole: view.dug.length },
  delay: 2000,
})
const thirdDigWins = treasure({
  getInitialState: (context) => ({ ...sound.getInitialState(context), treasure: 2 }),
  bot: digInOrder,
})

test('a series counts the moves, the time and the wins of each seat', () => {
  expect(playSeries(thirdDigWins, { ...options, games: 20 })).toMatchObject({
    game: 'treasure',
    games: 20,
    finished: 20,
    moves: 60,
    wins: [20, 0],
    winRates: [1, 0],
    length: { moves: { mean: 3, least: 3, most: 3 }, seconds: { mean: 6, least: 6, most: 6 } },
    favouredSeat: 1,
    failures: [],
  })
})

test('no seat is called favoured in a fair game, or among bots of different levels', () => {
  expect(playSeries(treasure(), options).favouredSeat).toBeNull()
  expect(playSeries(thirdDigWins, { ...options, levels: ['hard', 'easy'] }).favouredSeat).toBeNull()
})

test('the seed decides the games', () => {
  const movesWith = (seed: string): number => playSeries(treasure(), { ...options, seed }).moves
  expect(movesWith('one')).toBe(movesWith('one'))
  expect(movesWith('one')).not.toBe(movesWith('two'))
})

test('a game that gets stuck is reported, and is not counted as finished', () => {
  expect(playSeries(treasure({ bot: () => null }), { ...options, games: 1 })).toMatchObject({
    finished: 0,
    length: null,
    failures: [{ number: 1, reason: 'it waits for seat-1, and the bot has no move.' }],
  })
})
