import { describe, expect, test } from 'vitest'
import type { State } from '@/arcade-games/matching/types'
import { validators } from '@/arcade-games/validators'
import { GRACE_MS } from './absence'
import { Random } from '../game/random'
import { replay } from '../saved-games/replay'
import { rankPlayers } from '../game/result'
import { replayToEnd } from '../saved-games/saved-game'
import { Simulation, type SimulationOptions } from '../simulation/simulation'
import { headlineOf, podium } from '../game/standings'

const { matching } = validators
const start = (players: SimulationOptions<object>['players'], turnTimer = 0) =>
  new Simulation(matching, { players, config: { turnTimer } })
const flip = (playerId: string, index: number) => ({ type: 'FLIP_CARD', playerId, data: { index } })
const outcomes = (game: Simulation<object, State>) =>
  game.result?.players.map(({ playerId, rank, outcome }) => [playerId, rank, outcome])

describe('nobody can freeze a game', () => {
  test('a player who is away is skipped after the grace, and only briefly waited for after that', () => {
    const game = start(['Ana', 'Ben'])
    game.setStatus('Ana', 'away')
    game.wait(GRACE_MS - 1)
    expect(game.turn).toEqual(['Ana'])
    game.wait(1)
    expect(game.turn).toEqual(['Ben'])
    game.apply({ kind: 'skip', playerId: 'Ben' })
    game.wait(2000)
    expect(game.turn).toEqual(['Ben'])
  })

  test('a player who is here but does not move can be skipped after the grace', () => {
    const game = start(['Ana', 'Ben'])
    game.wait(GRACE_MS - 1500)
    expect(game.send({ type: 'SKIP_TURN', playerId: 'Ana' })).toMatchObject({
      message: 'Give Ana 2 more seconds.',
    })
    game.wait(1500)
    expect(game.send({ type: 'SKIP_TURN', playerId: 'Ana' })).toMatchObject({ ok: true })
  })

  test('a game without a way to skip gets a stand-in', () => {
    const game = new Simulation(
      { ...matching, validator: { ...matching.validator, skip: undefined } },
      { players: ['Ana', 'Ben'], config: { turnTimer: 0 } },
    )
    game.setStatus('Ana', 'away')
    game.wait(GRACE_MS + 10_000)
    expect(game.log.some((entry) => entry.kind === 'move' && entry.byBot && entry.playerId === 'Ana')).toBe(
      true,
    )
  })

  test('the clock waits while every person is away, bots or no bots', () => {
    const game = start(['Ana', { name: 'Bot', bot: 'hard' }], 5)
    game.setStatus('Ana', 'away')
    game.wait(600_000)
    expect([game.now, game.turn]).toEqual([0, ['Ana']])
  })

  test('one of two leaving lets the other play on', () => {
    const game = start(['Ana', 'Ben'])
    game.setStatus('Ana', 'left')
    expect([game.turn, game.result]).toEqual([['Ben'], null])
  })
})

test('the last one not to resign wins, and a lone player who gives up has only played', () => {
  const game = start(['Ana', 'Ben', 'Cy'])
  game.send({ type: 'RESIGN', playerId: 'Ana' })
  expect([game.turn, game.result]).toEqual([['Ben'], null])
  game.send({ type: 'RESIGN', playerId: 'Cy' })
  expect(outcomes(game)).toEqual([
    ['Ben', 1, 'won'],
    ['Ana', 2, 'lost'],
    ['Cy', 2, 'lost'],
  ])
  const solo = start(['Ana'])
  solo.send({ type: 'RESIGN', playerId: 'Ana' })
  expect(outcomes(solo)).toEqual([['Ana', 1, 'played']])
})

test('a pause keeps the time that was left, and refuses moves', () => {
  const game = start(['Ana', 'Ben'], 10)
  game.wait(4000)
  game.send({ type: 'PAUSE_GAME' })
  game.wait(60_000)
  expect(game.send(flip('Ana', 0))).toMatchObject({ code: 'paused' })
  game.send({ type: 'RESUME_GAME' })
  game.wait(5999)
  expect(game.turn).toEqual(['Ana'])
  game.wait(1)
  expect(game.turn).toEqual(['Ben'])
})

test('undo takes back one move at a time, with the timers that followed it, and replays', () => {
  const game = start(['Ana', 'Ben'], 10)
  const states = [game.state]
  game.send(flip('Ana', 0))
  states.push(game.state)
  game.wait(11_000)
  game.send(flip('Ben', 1))
  for (let undos = 0; undos < 2; undos++) game.send({ type: 'UNDO' })
  expect([game.state, game.turn, game.now]).toEqual([states[0], ['Ana'], 0])
  expect(game.send({ type: 'UNDO' })).toMatchObject({ code: 'not-allowed' })
  expect(replay(matching, game.log)).toMatchObject({ ok: true, session: game.session })
})

describe('a saved game', () => {
  const game = start(
    [
      { name: 'A', bot: 'hard' },
      { name: 'B', bot: 'easy' },
    ],
    30,
  )
  while (game.next());
  const saved = { game: 'matching', version: matching.validator.version, entries: game.log }
  const withoutTimers = game.log.filter(({ kind }) => kind !== 'timer')

  test('gives its result from the log alone', () => {
    expect(game.result).not.toBeNull()
    expect(replayToEnd(matching, saved)).toMatchObject({ ok: true, result: game.result })
  })

  test.each([
    ['cut short', { entries: game.log.slice(0, -1) }, /not finished/],
    ['without its start', { entries: game.log.slice(1) }, /begins with its start/],
    ['with its timers left out', { entries: withoutTimers }, /^Entry \d+ cannot be played/],
    ['from newer rules', { version: 99 }, /newer rules/],
  ])('is refused when %s', (_, change, message) => {
    expect(replayToEnd(matching, { ...saved, ...change })).toMatchObject({
      ok: false,
      message: expect.stringMatching(message),
    })
  })
})

test.each([
  [[5, 3, 1, 0, 0], ['won', 'lost', 'lost', 'lost', 'lost'], 3, 'P0 wins!'],
  [[3, 3, 0], ['drawn', 'drawn', 'lost'], 2, 'P0 and P1 share the win!'],
  [[4, 2], ['won', 'lost'], 1, 'P0 wins!'],
  [[2, 2], ['drawn', 'drawn'], 2, 'P0 and P1 share the win!'],
  [[6], ['played'], 1, 'Good game!'],
])('scores %j give %j, and a projector shows %i of them', (scores, expected, shown, headline) => {
  const result = { players: rankPlayers(scores.map((score, index) => ({ playerId: `P${index}`, score }))) }
  const seats = scores.map((_, index) => ({
    ...start(['Ana']).session.play!.seats[0]!,
    playerId: `P${index}`,
    name: `P${index}`,
  }))
  expect(result.players.map(({ outcome }) => outcome)).toEqual(expected)
  expect(podium(result)).toEqual(result.players.slice(0, shown))
  expect(headlineOf(result, seats)).toBe(headline)
})

test('a seed gives the same draws in every version, or stored games would replay wrongly', () => {
  const random = new Random('abacade')
  expect([random.int(0, 999), random.shuffle([1, 2, 3, 4, 5]), random.float()]).toMatchInlineSnapshot(`
    [
      775,
      [
        2,
        3,
        4,
        1,
        5,
      ],
      0.873572742043512,
    ]
  `)
})

test('a shuffle favours no order', () => {
  const counts = new Map<string, number>()
  for (let seed = 0; seed < 6000; seed++) {
    const order = new Random(`seed:${seed}`).shuffle(['a', 'b', 'c']).join('')
    counts.set(order, (counts.get(order) ?? 0) + 1)
  }
  expect([...counts.values()].map((count) => Math.abs(count - 1000) < 120)).toEqual(Array(6).fill(true))
})
