import { describe, expect, test } from 'vitest'
import * as automatafl from '@/arcade-games/automatafl/Validator'
import * as matching from '@/arcade-games/matching/Validator'
import * as memory from '@/arcade-games/memory-quiz/Validator'
import * as guesser from '@/arcade-games/number-guesser/Validator'
import { advance } from './advance'
import { nextTimer } from './absence'
import { Autoplay } from '../simulation/autoplay'
import { replay } from '../saved-games/replay'
import { Simulation, type SimulationOptions } from '../simulation/simulation'
import { countUp } from './testing/count-up'
import { faceOf, SPECTATOR } from './view'

const TIMED = { turnClock: 'timed', clockSeconds: 60, clockIncrement: 0 } as const
const outcomesOf = ({ result }: Simulation) =>
  Object.fromEntries(result!.players.map(({ playerId, outcome }) => [playerId, outcome]))
const remove = (game: Simulation, index: number) =>
  game.apply({
    kind: 'seats',
    seats: [{ ...game.session.play!.seats[index]!, status: 'left', wasRemoved: true }],
  })

describe('whoever goes', () => {
  test.each([
    ['leaving a game on a clock is a loss', TIMED, false, { Ann: 'won', Ben: 'lost' }],
    ['so is leaving a game over days', { turnClock: 'days' }, false, { Ann: 'won', Ben: 'lost' }],
    ['the host cannot win by removing a rival', TIMED, true, { Ann: 'played', Ben: 'played' }],
    ['a game without a clock just ends', {}, false, { Ann: 'played', Ben: 'played' }],
  ] as const)('%s', (_, config, isRemoved, outcomes) => {
    const game = new Simulation(countUp, { players: ['Ann', 'Ben'], config })
    if (isRemoved) remove(game, 1)
    else game.setStatus('Ben', 'left')
    expect(outcomesOf(game)).toEqual(outcomes)
  })

  test.each(['resigned', 'left', 'away'] as const)("has no part in the team's win: %s", (status) => {
    const game = new Simulation(memory, { players: ['Ann', 'Ben'] })
    if (status === 'resigned') game.send({ type: 'RESIGN', playerId: 'Ben' })
    else game.setStatus('Ben', status)
    game.wait(45_000)
    for (const { value } of game.state.cards)
      game.send({ type: 'GUESS', playerId: 'Ann', data: { number: value } })
    expect(game.result?.players).toMatchObject([
      { playerId: 'Ann', outcome: 'won', score: 100 },
      { playerId: 'Ben', outcome: 'played', score: null },
    ])
  })

  test('guesses on after being away for longer than the others wait', () => {
    const game = new Simulation(memory, { players: ['Ann', 'Ben'], config: { relaxed: true } })
    while (game.state.phase === 'display') {
      for (const playerId of game.turn) game.send({ type: 'READY', playerId })
      game.next()
    }
    game.setStatus('Ben', 'away')
    game.wait(36_000)
    game.setStatus('Ben', 'here')
    expect(game.turn).toEqual(['Ann', 'Ben'])
  })
})

test("a stand-in's win is nobody's", () => {
  const game = new Simulation(countUp, { players: ['Ann', 'Ben'] })
  game.send({ type: 'STAND_IN', playerId: 'Ben' })
  new Autoplay(countUp, game).play()
  expect(game.result?.players[0]).toMatchObject({
    playerId: 'Ben',
    rank: 1,
    outcome: 'played',
    part: 'stood-in',
  })
})

describe('an undo', () => {
  test('makes a game count for no best and no accuracy', () => {
    const game = new Simulation(matching, { players: ['Ann'] })
    game.send({ type: 'FLIP_CARD', playerId: 'Ann', data: { index: 0 } })
    game.send({ type: 'UNDO' })
    new Autoplay(matching, game).play()
    expect(game.result).toMatchObject({ unrated: true, players: [{ outcome: 'won', accuracy: null }] })
  })

  test('cannot ask again for a number that has been shown', () => {
    const game = new Simulation(guesser, { players: ['Ann', 'Ben'] })
    game.send({ type: 'CHOOSE', playerId: 'Ann', data: { number: 7 } })
    game.send({ type: 'GUESS', playerId: 'Ben', data: { number: 7 } })
    expect(game.send({ type: 'UNDO' })).toMatchObject({ code: 'against-rules' })
  })
})

describe('where both move at once', () => {
  const start = (config: object, players: SimulationOptions<object>['players'] = ['Ann', 'Ben']) => {
    const game = new Simulation(automatafl, { players, config })
    const enter = (playerId: string, from: string, to: string) =>
      game.send({
        type: 'ENTER',
        playerId,
        data: { round: game.state.rounds.length + 1, entry: 1, from, to },
      })
    return { game, enter, left: () => game.session.play!.turns!.clocks!.left }
  }

  test('an undo withdraws the move that was shown', () => {
    const { game, enter } = start({})
    enter('Ben', 'a1', 'a2')
    enter('Ann', 'k1', 'k2')
    game.send({ type: 'UNDO' })
    expect([game.turn, game.state.entered]).toEqual([['Ann', 'Ben'], []])
    expect(replay(automatafl, game.log)).toMatchObject({ session: game.session })
  })

  test('flags that fall together are a draw', () => {
    const { game } = start(TIMED)
    game.wait(60_000)
    expect([outcomesOf(game), game.result?.ending]).toEqual([{ Ann: 'drawn', Ben: 'drawn' }, 'time'])
  })

  test('on one screen only the chooser is charged, and nobody while the round is shown', () => {
    const { game, enter, left } = start(TIMED, ['Ann', { name: 'Ben', owner: 'Ann' }])
    game.wait(10_000)
    enter('Ann', 'k1', 'k2')
    game.wait(4000)
    enter('Ben', 'a1', 'a2')
    expect(left()).toEqual({ Ann: 50_000, Ben: 56_000 })
    game.wait(5000 + 1000)
    enter('Ann', 'k3', 'k4')
    expect(left()).toEqual({ Ann: 49_000, Ben: 56_000 })
  })
})

test('whoever offered a draw is told that it was declined, until they move', () => {
  const game = new Simulation(countUp, { players: ['Ann', 'Ben'] })
  const declined = () => faceOf(countUp, game.session, SPECTATOR).declined
  game.send({ type: 'OFFER_DRAW', playerId: 'Ann' })
  game.send({ type: 'DECLINE_OFFER', playerId: 'Ben' })
  expect(declined()).toEqual({ kind: 'draw', by: 'Ann' })
  game.send({ type: 'ADD', playerId: 'Ann', data: { count: 1 } })
  expect(declined()).toBeUndefined()
})

test.each([
  ['a flag', TIMED, 'onSeatsChanged'],
  ['the wait for somebody who is away', {}, 'skip'],
])('%s does not fire again when the rules throw', (_, config, hook) => {
  const game = new Simulation(countUp, { players: ['Ann', 'Ben'], config })
  game.setStatus('Ann', 'away')
  const broken = {
    ...countUp,
    validator: { ...countUp.validator, [hook]: () => expect.fail('Broken on purpose') },
  }
  const fired = advance(broken, game.session, { kind: 'timer', at: nextTimer(game.session.play!)!.due })
  expect(fired.fault).toBeDefined()
  expect(fired.ok && nextTimer(fired.session.play!)).toBeUndefined()
})
