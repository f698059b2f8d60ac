import { fairnessOf, ModelClass, Simulation } from 'abacade/sdk/testing'
import { fly, KINDS, STEPS } from './keep'
import { expect, test, vi } from 'vitest'
import * as rules from './Supplier'

const GAMES = Number(process.env.GAMES ?? 40)
vi.setConfig({ testTimeout: 1500 * GAMES })

function playing(count) {
  const game = new Simulation(rules, { players: Array.from({ length: count }, (_, at) => `p${at}`) })
  while (game.state.phase !== 'play') game.next()
  return game
}

const build = (game, playerId, built) =>
  game.send({ type: 'BUILD', playerId, data: { path: 2, kind: 'drop', built } })

test('anybody adds to a tower, a spark is spent once, and none is spent that is not there', () => {
  const game = playing(2)
  const taken = [
    ['p0', 0],
    ['p0', 0],
    ['p1', 0],
    ['p0', 1],
    ['p0', 2],
  ].map((move) => build(game, ...move).ok)
  expect([taken, game.view().wall[2]]).toEqual([
    [true, false, true, true, false],
    [0, 3, 0],
  ])
})

test.each([
  [[0, 1, 0], 1000],
  [[1, 0, 0], 925],
  [[2, 0, 2], 1000],
  [[0, 0, 0], 900],
])('towers of %j sparks against drop moths leave %i of the light', (towers, light) => {
  const keep = {
    towers: [towers],
    light: 1000,
    shooed: 0,
    flying: [{ path: 0, kind: 1, step: 0, full: 1200, left: 1200 }],
  }
  for (let step = 0; step < STEPS + 2; step++) fly(keep, 100)
  expect([keep.light, keep.flying]).toEqual([light, []])
})

test('the wave that comes is the one that was shown, and grows with those who are there', () => {
  const strengths = [20, 10].map((present) => {
    const game = playing(20)
    for (let at = present; at < 20; at++) game.setStatus(`p${at}`, 'away')
    const shown = game.view().scene.threats.map(({ path, kind }) => ({ path, kind }))
    game.wait(24_000)
    expect(game.view().scene.flying).toMatchObject(shown)
    return game.state.world.flying[0].full
  })
  expect(strengths[0] / strengths[1]).toBeCloseTo(2, 1)
})

test('with nothing built the lantern goes out, and the world has held only whole numbers', () => {
  const game = playing(3)
  game.wait(6 * 60_000)
  expect(game.result.players.map(({ outcome }) => outcome)).toEqual(['played', 'played', 'played'])
  expect(JSON.stringify(game.history.map(({ play }) => play?.state.world))).not.toMatch(/\d\.\d/)
})

test('pupils earn sparks by knowing', async ({ annotate }) => {
  for (const { name, share, least } of fairnessOf(rules, { games: GAMES })) {
    await annotate(`${name}: ${share}`)
    expect(share, name).toBeGreaterThanOrEqual(least)
  }
})

const anywhere = ({ own }, random) =>
  own.sparks > 0
    ? { type: 'BUILD', data: { path: random.int(0, 4), kind: random.pick(KINDS), built: own.built } }
    : null

const QUICK = [
  [25, {}, {}, 0.65, 0.95],
  [25, { accuracy: 0.5 }, {}, 0, 0.05],
  [1, {}, {}, 0.65, 0.95],
  [1, { accuracy: 0.5 }, {}, 0, 0.15],
  [4, { spend: anywhere }, {}, 0, 0.2],
]
const FULL = [
  [4, {}, {}, 0.65, 0.95],
  [25, {}, { minutes: 3 }, 0.65, 0.95],
  [25, {}, { minutes: 15 }, 0.65, 0.95],
  [25, { seconds: 5 }, {}, 0.65, 1],
  [25, { seconds: 12 }, {}, 0.2, 0.95],
  [25, { accuracy: 0.6 }, { night: 'calm' }, 0.65, 1],
  [25, {}, { night: 'wild' }, 0, 0.4],
  [25, { accuracy: 0.95 }, { night: 'wild' }, 0.65, 1],
]

test.for(GAMES < 1000 ? QUICK : [...QUICK, ...FULL])(
  'a class of %i, usually right four times in five at 8 seconds but for %o, with %o, wins from %f to %f of its games',
  async ([size, pupil, config, least, most], { annotate }) => {
    const pupils = Array(size).fill({ accuracy: 0.8, seconds: 8, ...pupil })
    const share = new ModelClass(rules, pupils, config).share(
      GAMES,
      ({ players }) => players[0].outcome === 'won',
    )
    await annotate(String(share))
    expect(share).toBeGreaterThanOrEqual(least)
    expect(share).toBeLessThanOrEqual(most)
  },
)
