import { fairnessOf, Random, Simulation } from 'abacade/sdk/testing'
import { expect, test, vi } from 'vitest'
import * as rules from './Supplier'

const GAMES = Number(process.env.GAMES ?? 40)
vi.setConfig({ testTimeout: 1500 * GAMES })

function playing(count, config = {}) {
  const game = new Simulation(rules, { players: Array.from({ length: count }, (_, at) => `p${at}`), config })
  while (game.state.phase !== 'play') game.next()
  return game
}

const matesIn = (game, team) => game.state.world.teams[team].here
const questionOf = ({ state }, team) => state.pool.questions[state.desks[`team ${team}`].stream.question]
const holdersOf = (game, team, choice) =>
  matesIn(game, team).filter((id) => game.view(id).hand.includes(choice))

/** Returns who pressed. */
function answer(game, team, isRight) {
  game.wait(8000)
  const {
    right: [key],
    choices,
  } = questionOf(game, team)
  const choice = isRight ? key : (key + 1) % choices.length
  const [playerId] = holdersOf(game, team, choice)
  expect(
    game.send({ type: 'ANSWER', playerId, data: { at: game.view(playerId).at, given: [choice] } }).ok,
  ).toBe(true)
  return playerId
}

test.each([
  [2, [2]],
  [5, [2, 3]],
  [9, [3, 3, 3]],
  [27, [3, 4, 4, 4, 4, 4, 4]],
  [200, Array(50).fill(4)],
])('%i players make teams of %j', (count, sizes) => {
  expect(
    playing(count)
      .state.world.teams.map(({ members }) => members.length)
      .sort(),
  ).toEqual(sizes)
})

test('each choice is on one screen, and can be picked only there', () => {
  const game = playing(4)
  const { choices, right } = questionOf(game, 0)
  expect(choices.map((_, choice) => holdersOf(game, 0, choice).length)).toEqual(choices.map(() => 1))
  const playerId = matesIn(game, 0).find((id) => !holdersOf(game, 0, right[0]).includes(id))
  expect(game.view(playerId).question.choices[right[0]].text).toBe('')
  expect(game.send({ type: 'ANSWER', playerId, data: { at: 0, given: right } }).message).toMatch(
    /not on your screen/,
  )
})

test.each([3, 4])('in a team of %i each holds the answer equally often, and twelve right wins', (size) => {
  const game = playing(size)
  const holders = Array.from({ length: 12 }, () => answer(game, 0, true))
  for (const id of matesIn(game, 0)) expect(holders.filter((holder) => holder === id)).toHaveLength(12 / size)
  expect(game.result.players.map(({ outcome }) => outcome)).toEqual(Array(size).fill('won'))
  expect(rules.validator.answersOf(game.state, 'p0')).toMatchObject(
    Array(12 / size).fill({ isRight: true, isHelped: true }),
  )
})

test('a miss costs two, and never goes below the ground', () => {
  const game = playing(4)
  const heights = [true, true, true, false, false].map(
    (isRight) => answer(game, 0, isRight) && game.view('p0').own.height,
  )
  expect(heights).toEqual([1, 2, 3, 1, 0])
})

test('when the holder drops out, the answer goes to another', () => {
  const game = playing(4)
  const [key] = questionOf(game, 0).right
  const [holder] = holdersOf(game, 0, key)
  game.setStatus(holder, 'away')
  expect(answer(game, 0, true)).not.toBe(holder)
  expect(game.view(holder).hand).toEqual([])
})

test('the wall does not show which team is last', () => {
  const game = playing(16)
  for (const team of [0, 0, 0, 1, 1, 2]) answer(game, team, true)
  game.wait(500)
  expect(game.view().wall.balloons.map(({ height }) => height)).toEqual([3, 2, 2, 2])
})

const draw = (source, decks) =>
  rules.supplier.draw({
    config: { ...rules.validator.defaultConfig, source },
    decks,
    random: new Random('pool'),
    notes: [],
    pupils: [],
  })

test('a sum has eight different answers, of which one is right', () => {
  for (const { prompt, choices, right } of draw({ kind: 'topic', topic: 'times-tables', level: 2 }).pool
    .questions) {
    const [a, b] = prompt.split(' × ')
    expect([
      new Set(choices.map(({ text }) => text)).size,
      right.map((at) => Number(choices[at].text)),
    ]).toEqual([8, [a * b]])
  }
})

test('a deck of true and false has too few answers, and is told so', () => {
  const items = [...'abcdef'].map((prompt) => ({
    kind: 'choice',
    prompt,
    answers: ['True'],
    wrong: ['False'],
    seconds: null,
    picture: null,
  }))
  expect(draw({ kind: 'deck', id: 'd' }, { d: { title: 'Facts', items } }).message).toMatch(
    /one right answer among 4 or more/,
  )
})

test('teams win by knowing', async ({ annotate }) => {
  for (const { name, share, least } of fairnessOf(rules, {
    games: GAMES,
    teamSize: 4,
    config: { teams: 'groups' },
  })) {
    await annotate(`${name}: ${share}`)
    expect(share, name).toBeGreaterThanOrEqual(least)
  }
})
