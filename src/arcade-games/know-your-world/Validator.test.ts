import { describe, expect, test } from 'vitest'
import { Simulation } from 'abacade/sdk/testing'
import { hintsFor, startsName } from './hints'
import { poolOf } from './regions'
import { config as schema, type Config } from './settings'
import * as rules from './Validator'

type Players = (string | { name: string; owner: string })[]
const SIZES = ['huge', 'large', 'medium', 'small', 'tiny'] as const

function table(config: Partial<Config> = {}, players: Players = ['Ann', 'Ben'], regions = 'TX CA FL NY AK') {
  const game = new Simulation(rules, { players, config: { selectedMap: 'usa', ...config } })
  const [region, ...queue] = regions.split(' ')
  const { prompt } = game.state
  if (prompt)
    game.rig({ ...game.state, queue, dealt: queue.length + 1, prompt: { ...prompt, region: region! } })
  const send = (playerId: string, type: string, data = {}) =>
    game.send({ type, playerId, data: { prompt: game.state.prompt?.number ?? 0, ...data } }).ok
  function guess(playerId: string, region: string) {
    const ok = send(playerId, 'GUESS', { region })
    if (game.state.stage === 'found') game.wait(1500)
    return ok
  }
  return { game, send, guess, hints: (playerId?: string) => game.view(playerId).prompt?.hints.length }
}

test.each([
  ['usa', 'europe', [18, 35, 45, 51]],
  ['world', 'all', [57, 163, 223, 251]],
  ['world', 'south-america', [7, 13, 13, 14]],
  ['world', 'antarctica', [0, 0, 0, 5]],
])('the pools of %s (%s), from Beginner to Expert', (selectedMap, selectedContinent, sizes) => {
  const settings = [2, 3, 4, 5].map((count) =>
    schema.parse({ selectedMap, selectedContinent, includeSizes: SIZES.slice(0, count) }),
  )
  expect(settings.map((each) => poolOf(each).length)).toEqual(sizes)
})

test('a small pool is dealt whole, and an empty one does not start', () => {
  const start = (config: object) => new Simulation(rules, { players: ['Ann'], config })
  const { state } = start({ selectedContinent: 'south-america', includeSizes: ['huge', 'large'] })
  expect([state.prompt?.region, ...state.queue].sort().join(' ')).toBe('AR BO BR CL CO PE VE')
  expect(() => start({ selectedContinent: 'antarctica' })).toThrow('No place fits')
})

test('study ends at its deadline, or when the host says', () => {
  const { game, guess } = table({ studyDuration: 30 })
  game.wait(29_999)
  expect([game.view().prompt, guess('Ann', 'TX')]).toEqual([null, false])
  game.wait(1)
  expect(game.view().prompt?.number).toBe(1)

  const hurried = table({ studyDuration: 30 }).game
  hurried.wait(4000)
  hurried.send({ type: 'SKIP_STUDY' })
  hurried.wait(60_000)
  expect(hurried.view()).toMatchObject({ studyEndsAt: 4000, prompt: { number: 1 } })
})

test('a found, missed, grey or unknown region is no guess at all', () => {
  const { game, send, guess } = table({ assistanceLevel: 'none' }, ['Ann'])
  guess('Ann', 'TX')
  send('Ann', 'GIVE_UP')
  expect(guess('Ann', 'FL')).toBe(false)
  game.wait(3000)
  expect(['TX', 'CA', 'RI', 'ZZ', 'valueOf'].filter((region) => guess('Ann', region))).toEqual([])
  expect(game.state.tallies.Ann?.misses).toBe(0)
})

describe('in turns', () => {
  test('the turn passes after every guess', () => {
    const { game, guess } = table({ gameMode: 'turn-based' }, ['Ann', 'Ben'], 'TX CA FL')
    expect(guess('Ben', 'TX')).toBe(false)
    for (const [index, region] of ['NM', 'TX', 'CA', 'NV', 'FL'].entries())
      guess(index % 2 ? 'Ben' : 'Ann', region)
    expect(game.result?.players).toMatchObject([
      { playerId: 'Ann', score: 20, accuracy: 67, outcome: 'won' },
      { playerId: 'Ben', score: 10, accuracy: 50, outcome: 'lost' },
    ])
    expect(game.state.toRevise).toEqual(['TX', 'FL'])
  })

  test('giving up needs no vote, and a player who is away for 30 seconds is passed over', () => {
    const { game, send } = table({ gameMode: 'turn-based' })
    send('Ann', 'GIVE_UP')
    game.wait(3000)
    expect(game.turn).toEqual(['Ben'])
    game.setStatus('Ben', 'away')
    game.wait(30_000)
    expect(game.turn).toEqual(['Ann'])
  })
})

describe('a race', () => {
  test('a slower right guess is no miss on the next prompt', () => {
    const { game, send, guess } = table({ gameMode: 'race' })
    guess('Ann', 'TX')
    expect(send('Ben', 'GUESS', { prompt: 1, region: 'TX' })).toBe(false)
    expect(game.state.tallies).toMatchObject({ Ann: { points: 10 }, Ben: { points: 0, misses: 0 } })
  })

  test('a miss locks its player out for 2 seconds, and rivals are not told where it was', () => {
    const { game, guess } = table({ gameMode: 'race' })
    guess('Ann', 'NM')
    expect(['Ann', 'Ben', undefined].map((id) => game.view(id).prompt?.misses.length)).toEqual([1, 0, 0])
    game.wait(1999)
    expect(guess('Ann', 'TX')).toBe(false)
    game.wait(1)
    expect(guess('Ann', 'TX')).toBe(true)
  })

  test.each([
    ['', ['played', 'played']],
    ['Ann:TX Ben:CA', ['drawn', 'drawn']],
    ['Ann:TX Ann:NM Ben:CA', ['lost', 'won']],
  ])('ended after "%s", Ann and Ben have %j', (guesses, outcomes) => {
    const { game, guess } = table({ gameMode: 'race' })
    for (const [, name, region] of guesses.matchAll(/(\w+):(\w+)/g)) guess(name!, region!)
    game.send({ type: 'END_GAME' })
    const outcomeOf = (name: string) =>
      game.result?.players.find(({ playerId }) => playerId === name)?.outcome
    expect(['Ann', 'Ben'].map(outcomeOf)).toEqual(outcomes)
  })
})

describe('giving up', () => {
  test.each([
    ['guided', 'CA FL NY TX AK', 45, []],
    ['helpful', 'CA FL NY AK TX', 45, []],
    ['standard', 'CA FL NY AK', 40, ['TX']],
  ] as const)('on TX, %s goes on %s for %i points', (assistanceLevel, order, score, missed) => {
    const { game, send, guess } = table({ assistanceLevel }, ['Ann'])
    send('Ann', 'GIVE_UP')
    game.wait(3000)
    for (const region of order.split(' ')) guess('Ann', region)
    expect(game.result?.players).toMatchObject([{ score, accuracy: 100 }])
    expect(game.state.missed).toEqual(missed)
  })

  test.each([
    ['TX', 1],
    ['TX CA FL', 6],
  ])('on all of %s ends after %i prompts', (regions, prompts) => {
    const { game, send } = table({}, ['Ann'], regions)
    while (send('Ann', 'GIVE_UP')) game.wait(3000)
    expect(game.state).toMatchObject({
      stage: 'over',
      prompt: { number: prompts },
      missed: regions.split(' '),
    })
  })

  test('a device is one vote, which can be withdrawn and is counted again when somebody leaves', () => {
    const { game, send } = table({}, ['Ann', { name: 'Cy', owner: 'Ann' }, 'Ben'])
    send('Ann', 'GIVE_UP')
    send('Cy', 'GIVE_UP')
    send('Cy', 'WITHDRAW_VOTE')
    expect(game.state).toMatchObject({ stage: 'asking', prompt: { votes: [] } })
    send('Cy', 'GIVE_UP')
    game.setStatus('Ben', 'left')
    expect(game.state.stage).toBe('revealed')
  })
})

describe('hints', () => {
  test.each([
    [{}, 'PE', ['Look in South America.', 'It borders Brazil.']],
    [
      { selectedContinent: 'europe' },
      'MT',
      ['Look in the south of the map.', 'The nearest big place is Italy.'],
    ],
    [{}, 'VA', ['Look in Europe.', 'The nearest big place is Italy.']],
    [{ selectedMap: 'usa' }, 'GA', ['Look in the south-east of the map.', 'It borders Florida.']],
  ])('with %j, those for %s', (config, region, hints) => {
    expect(hintsFor(schema.parse(config), region)).toEqual([...hints, 'Look in the circle.'])
  })

  test('guided ones come every 30 seconds, and stop with the prompt', () => {
    const { game, send, guess, hints } = table({ assistanceLevel: 'guided' })
    const seen = [0, 29_999, 1, 30_000, 30_000].map((wait) => (game.wait(wait), hints()))
    expect(seen).toEqual([1, 1, 2, 3, 3])
    expect(send('Ann', 'HINT')).toBe(false)
    guess('Ann', 'TX')
    expect(game.view().prompt).toMatchObject({ hints: [expect.any(String)], circleBearing: null })
  })

  test('a learner types three letters first', () => {
    const { send, hints } = table({ assistanceLevel: 'learning' })
    expect([send('Ann', 'HINT'), send('Ann', 'TYPE_NAME', { letters: 'te' }), hints()]).toEqual([
      false,
      false,
      0,
    ])
    expect([send('Ann', 'TYPE_NAME', { letters: ' T-ÉX' }), send('Ben', 'HINT'), hints()]).toEqual([
      true,
      true,
      2,
    ])
    expect([startsName('usv', 'U.S. Virgin Islands'), startsName('sao', 'São Tomé')]).toEqual([true, true])
  })

  test('in a race, one goes only to whoever asked', () => {
    const { send, hints } = table({ gameMode: 'race' })
    send('Ann', 'HINT')
    expect([hints('Ann'), hints('Ben'), hints()]).toEqual([1, 0, 0])
  })

  test('racers who share a screen share its hints, so none is spent on one that is showing', () => {
    const { send, hints } = table({ gameMode: 'race' }, ['Ann', { name: 'Cy', owner: 'Ann' }])
    for (const name of ['Ann', 'Cy']) send(name, 'HINT')
    expect(hints('Cy')).toBe(2)
  })

  test.each([
    ['cooperative', 'standard', [3, 0]],
    ['race', 'standard', [3, 2]],
    ['race', 'none', [0, 0]],
  ] as const)('%s and %s allow %j', (gameMode, assistanceLevel, given) => {
    const { game, send, guess } = table({ gameMode, assistanceLevel })
    for (const name of ['Ann', 'Ann']) send(name, 'HINT')
    guess('Ann', 'TX')
    for (const name of ['Ann', 'Ann', 'Ben', 'Ben']) send(name, 'HINT')
    expect([game.state.tallies.Ann?.hints, game.state.tallies.Ben?.hints]).toEqual(given)
  })
})
