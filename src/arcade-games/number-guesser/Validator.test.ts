import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Simulation } from 'abacade/sdk/testing'
import { clueFor, openStretch } from './clue'
import { config, type Config } from './config'
import { pointsOf } from './result'
import * as rules from './Validator'

const THREE = ['Ana', 'Ben', 'Cy']

function start(
  players: ConstructorParameters<typeof Simulation>[1]['players'],
  settings: Partial<Config> = {},
) {
  const game = new Simulation(rules, { players, config: settings })
  const play = (type: string, number?: unknown, playerId = game.turn[0]) =>
    game.send({ type, playerId, data: { number } })
  /** A whole round whose secret is hit with the given guess. */
  const round = (guesses: number) => {
    play('NEXT_ROUND', undefined, 'Ana')
    play('CHOOSE', guesses)
    for (let number = 1; number <= guesses; number++) play('GUESS', number)
  }
  const points = () => ['Ana', 'Ben'].map((name) => pointsOf(game.state, name))
  const outcomes = () =>
    game.result?.players.map(({ playerId, rank, outcome }) => `${rank} ${playerId} ${outcome}`)
  return { game, play, round, points, outcomes }
}

describe('clues', () => {
  test.each([
    [100, 42, 100, 'very-cold', 'lower'],
    [100, 42, 93, 'very-cold', 'lower'],
    [100, 42, 92, 'cold', 'lower'],
    [100, 42, 70, 'cool', 'lower'],
    [100, 42, 22, 'warm', 'higher'],
    [100, 42, 48, 'hot', 'lower'],
    [100, 42, 47, 'very-hot', 'lower'],
    [100, 42, 40, 'very-hot', 'higher'],
    [100, 42, 42, 'correct', null],
    [20, 7, 20, 'very-cold', 'lower'],
    [20, 7, 15, 'cold', 'lower'],
    [20, 7, 10, 'warm', 'lower'],
    [20, 7, 8, 'very-hot', 'lower'],
    [1000, 1, 51, 'very-hot', 'lower'],
    [1000, 1, 52, 'hot', 'lower'],
    [10, 1, 2, 'very-hot', 'lower'],
  ])('up to %i with secret %i, %i is %s and %s', (maxNumber, secret, value, heat, direction) => {
    const { game, play } = start(THREE, { maxNumber })
    play('CHOOSE', secret)
    play('GUESS', value)
    expect(game.view().guesses).toEqual([{ playerId: 'Ben', value, heat, direction }])
  })

  test('without direction hints, guesses on either side look alike', () => {
    const plain = config.parse({ directionHints: false })
    expect(clueFor(50, 47, plain)).toEqual(clueFor(50, 53, plain))
  })

  test('the open stretch always holds the secret, and no miss', () => {
    const number = fc.integer({ min: 1, max: 100 })
    const usual = config.parse({})
    fc.assert(
      fc.property(number, fc.array(number), (secret, values) => {
        const { low, high } = openStretch(
          values.map((value) => clueFor(value, secret, usual)),
          usual,
        )
        expect([...new Set([secret, ...values])].filter((value) => value >= low && value <= high)).toEqual([
          secret,
        ])
      }),
      { seed: 1 },
    )
  })
})

test('the two ends of the range are checked together', () => {
  expect(config.safeParse({ minNumber: 91 }).success).toBe(true)
  expect(config.safeParse({ minNumber: 92 }).error?.message).toContain('at least 9 above')
})

describe('turns', () => {
  test('guessers alternate past the chooser, and the next seat chooses next', () => {
    const { game, play } = start(THREE)
    play('CHOOSE', 42)
    for (const number of [1, 2, 42]) play('GUESS', number)
    expect(game.state.guesses.map(({ playerId }) => playerId)).toEqual(['Ben', 'Cy', 'Ben'])
    expect(play('GUESS', 42, 'Ben').ok).toBe(false)
    play('NEXT_ROUND', undefined, 'Cy')
    expect(play('NEXT_ROUND', undefined, 'Ana')).toMatchObject({ code: 'ignored' })
    expect(game.turn).toEqual(['Ben'])
    play('PICK_FOR_ME')
    expect(game.turn).toEqual(['Cy'])
    expect(game.state.guesses).toEqual([])
  })

  test.each([0, 101, 4.5, '', 'abc', 7])('a guess of %j is refused after 7, and the turn stays', (number) => {
    const { game, play } = start(THREE)
    play('CHOOSE', 42)
    play('GUESS', 7)
    expect(play('GUESS', number)).toMatchObject({
      ok: false,
      message: expect.stringMatching(/whole number|tried/),
    })
    expect(game.turn).toEqual(['Cy'])
  })

  test('the chooser cannot guess, and a guesser cannot choose', () => {
    const { play } = start(THREE)
    expect(play('GUESS', 42).ok).toBe(false)
    play('CHOOSE', 42)
    expect([play('GUESS', 42, 'Ana').ok, play('CHOOSE', 1).ok, play('PICK_FOR_ME').ok]).toEqual([
      false,
      false,
      false,
    ])
  })

  test.each([
    [false, 'choosing'],
    [true, 'roundOver'],
  ])('with relaxed %s, ten seconds after a hit the game is in %s', (relaxed, phase) => {
    const { game, round } = start(THREE, { relaxed })
    round(1)
    game.wait(9999)
    expect(game.state.phase).toBe('roundOver')
    game.wait(1)
    expect(game.state.phase).toBe(phase)
  })
})

describe('scoring', () => {
  test('the first to the target wins, and level players share a rank', () => {
    const { round, outcomes } = start(THREE, { roundsToWin: 1 })
    round(2)
    expect(outcomes()).toEqual(['1 Cy won', '2 Ana lost', '2 Ben lost'])
  })

  test('of two players, fewer guesses takes the point, and equal counts give one each', () => {
    const { round, points } = start(['Ana', 'Ben'])
    round(6)
    expect(points()).toEqual([0, 0])
    round(4)
    expect(points()).toEqual([1, 0])
    round(5)
    round(5)
    expect(points()).toEqual([2, 1])
  })

  test('two players who reach the target together share the win', () => {
    const { round, outcomes } = start(['Ana', 'Ben'], { roundsToWin: 1 })
    round(3)
    round(3)
    expect(outcomes()).toEqual(['1 Ana drawn', '1 Ben drawn'])
  })

  test('of two players, a pair never depends on who went first', () => {
    const count = fc.integer({ min: 1, max: 8 })
    fc.assert(
      fc.property(count, count, (ben, ana) => {
        const { round, points } = start(['Ana', 'Ben'])
        round(ben)
        round(ana)
        expect(points()).toEqual([Number(ana <= ben), Number(ben <= ana)])
      }),
      { seed: 1, numRuns: 40 },
    )
  })
})

test('the secret reaches only a chooser who has a device to themselves, until it is hit', () => {
  const apart = start(THREE)
  apart.play('CHOOSE', 42)
  expect(['Ana', 'Ben', undefined].map((name) => apart.game.view(name).secret)).toEqual([42, null, null])
  const shared = start(['Ana', { name: 'Ben', owner: 'Ana' }])
  shared.play('CHOOSE', 42)
  expect(JSON.stringify(shared.game.view('Ana'))).not.toContain('42')
  shared.play('GUESS', 42)
  expect(shared.game.view().secret).toBe(42)
})

describe('absence', () => {
  test('after 30 seconds away, a chooser has a number picked and a guesser is skipped', () => {
    const { game } = start(THREE)
    game.setStatus('Ana', 'away')
    game.wait(30_000)
    expect(game.turn).toEqual(['Ben'])
    game.setStatus('Ben', 'away')
    game.wait(30_000)
    expect(game.turn).toEqual(['Cy'])
  })

  test('a round goes on without its chooser, but a game does not go on with one player', () => {
    const { game, play, outcomes } = start(THREE)
    play('CHOOSE', 42)
    game.setStatus('Ana', 'left')
    play('GUESS', 42)
    expect(pointsOf(game.state, 'Ben')).toBe(1)
    game.setStatus('Cy', 'left')
    expect(outcomes()).toEqual(['1 Ana played', '1 Ben played', '1 Cy played'])
  })

  test('when one of two stays away, the other can still finish the game', () => {
    const { game, play, outcomes } = start(['Ana', 'Ben'], { roundsToWin: 1 })
    play('CHOOSE', 42)
    game.setStatus('Ben', 'away')
    game.wait(60_000)
    expect(game.view().rounds).toMatchObject([{ secret: 42, finder: null }])
    play('GUESS', game.state.secret)
    expect(outcomes()).toEqual(['1 Ana won', '2 Ben lost'])
  })
})

test('a better bot needs fewer guesses', () => {
  const [easy, medium, hard] = (['easy', 'medium', 'hard'] as const).map((bot) => {
    const { game } = start(
      [
        { name: 'Ana', bot },
        { name: 'Ben', bot },
      ],
      { roundsToWin: 10 },
    )
    game.wait(3_600_000)
    return game.state.rounds.reduce((sum, { guesses }) => sum + guesses, 0) / game.state.rounds.length
  })
  expect(hard).toBeLessThan(medium!)
  expect(medium).toBeLessThan(easy!)
})
