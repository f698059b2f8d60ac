import { describe, expect, test } from 'vitest'
import { replay } from '../saved-games/replay'
import { Simulation, type SimulationOptions } from '../simulation/simulation'
import { headlineOf } from '../game/standings'
import { countUp } from './testing/count-up'

const TIMED = { turnClock: 'timed', clockSeconds: 60, clockIncrement: 2 } as const

function start(config = {}, players: SimulationOptions<object>['players'] = ['Ann', 'Ben']) {
  const game = new Simulation(countUp, { players, config })
  const send = (type: string, playerId?: string, more = {}) => {
    const answer = game.send({ type, playerId, ...more })
    return answer.ok ? 'ok' : answer.code
  }
  const add = (playerId: string) => send('ADD', playerId, { data: { count: 1 } })
  const turns = () => game.session.play!.turns!
  const outcomes = () =>
    Object.fromEntries(game.result!.players.map(({ playerId, outcome }) => [playerId, outcome]))
  return { game, send, add, turns, outcomes }
}

describe('a chess clock', () => {
  test('charges whoever is to move, and adds the increment after their turn', () => {
    const { game, add, turns } = start(TIMED)
    game.wait(10_000)
    add('Ann')
    game.wait(1000)
    add('Ben')
    expect(turns().clocks?.left).toEqual({ Ann: 52_000, Ben: 61_000 })
  })

  test.each([
    [59_999, 'ok', null],
    [60_000, 'wrong-phase', 'time'],
  ])('answers a move at %i ms with "%s", and a replay agrees', (time, answer, ending) => {
    const { game, add } = start(TIMED)
    game.wait(time)
    expect([add('Ann'), game.result?.ending ?? null]).toEqual([answer, ending])
    expect(replay(countUp, game.log)).toMatchObject({ session: game.session })
  })

  test('runs on while a player is away, and nobody can skip them', () => {
    const { game, send, outcomes } = start(TIMED)
    game.setStatus('Ann', 'away')
    game.wait(59_000)
    expect([game.turn, send('SKIP_TURN', undefined, { playerId: 'Ann' })]).toEqual([['Ann'], 'not-allowed'])
    game.wait(1000)
    expect(outcomes()).toEqual({ Ann: 'lost', Ben: 'won' })
    expect(headlineOf(game.result!, game.session.play!.seats)).toBe('Ben wins on time!')
  })

  test('gives no time for an offer, and takes none in a pause', () => {
    const { game, send, turns } = start(TIMED)
    game.wait(5000)
    send('OFFER_DRAW', 'Ann')
    send('PAUSE_GAME')
    game.wait(600_000)
    send('RESUME_GAME')
    send('DECLINE_OFFER', 'Ben')
    expect(turns().clocks?.left).toEqual({ Ann: 55_000, Ben: 60_000 })
  })

  test('puts one of three out, and the others play on', () => {
    const { game } = start(TIMED, ['Ann', 'Ben', 'Cy'])
    game.wait(60_000)
    expect([game.result, game.turn]).toEqual([null, ['Ben']])
  })
})

test.each([
  ['off', ['Ben']],
  ['days', ['Ann']],
])('with the clock "%s", after a week away the turn is %j', (turnClock, turn) => {
  const { game } = start({ turnClock })
  game.setStatus('Ann', 'away')
  game.wait(7 * 24 * 3_600_000)
  expect(game.turn).toEqual(turn)
})

describe('a draw', () => {
  test('needs everybody else, and nobody accepts their own', () => {
    const { game, send, outcomes } = start({}, ['Ann', 'Ben', 'Cy'])
    expect([
      send('OFFER_DRAW', 'Ann'),
      send('ACCEPT_OFFER', 'Ann'),
      send('ACCEPT_OFFER', 'Ben'),
      send('ACCEPT_OFFER', 'Ben'),
    ]).toEqual(['ok', 'stale', 'ok', 'stale'])
    expect(game.result).toBeNull()
    send('ACCEPT_OFFER', 'Cy')
    expect(outcomes()).toEqual({ Ann: 'drawn', Ben: 'drawn', Cy: 'drawn' })
  })

  test("stands through one's own move, falls with the other's, and is offered once between moves", () => {
    const { send, add, turns } = start()
    send('OFFER_DRAW', 'Ann')
    add('Ann')
    expect(turns().offer?.by).toBe('Ann')
    add('Ben')
    expect(send('ACCEPT_OFFER', 'Ben')).toBe('stale')
    expect([send('OFFER_DRAW', 'Ann'), send('DECLINE_OFFER', 'Ben'), send('OFFER_DRAW', 'Ann')]).toEqual([
      'ok',
      'ok',
      'not-allowed',
    ])
  })

  test('is not agreed by a yes that was meant for an earlier offer', () => {
    const { game, send, add } = start()
    add('Ann')
    send('ASK_TAKE_BACK', 'Ann')
    const step = game.session.revision
    add('Ben')
    send('OFFER_DRAW', 'Ann')
    expect(send('ACCEPT_OFFER', 'Ben', { step })).toBe('stale')
  })
})

describe('a take-back', () => {
  test("goes back to before the asker's last move, clocks too, once the other agrees", () => {
    const { game, send, add, turns } = start(TIMED)
    expect(send('ASK_TAKE_BACK', 'Ann')).toBe('not-allowed')
    for (const name of ['Ann', 'Ben', 'Ann', 'Ben']) void (game.wait(3000), add(name))
    send('ASK_TAKE_BACK', 'Ann')
    expect(game.state.added).toHaveLength(4)
    send('ACCEPT_OFFER', 'Ben')
    expect([game.state.added.length, game.turn, turns().offer]).toEqual([2, ['Ann'], null])
    expect(turns().clocks?.left).toEqual({ Ann: 59_000, Ben: 59_000 })
    expect(replay(countUp, game.log)).toMatchObject({ session: game.session })
  })

  test('is always granted by a bot, which never agrees a draw', () => {
    const { game, send, add } = start({}, ['Ann', { name: 'Bot', bot: 'easy' }])
    add('Ann')
    game.wait(2000)
    expect([send('OFFER_DRAW', 'Ann'), send('ASK_TAKE_BACK', 'Ann'), game.state.added]).toEqual([
      'not-allowed',
      'ok',
      [],
    ])
  })
})
