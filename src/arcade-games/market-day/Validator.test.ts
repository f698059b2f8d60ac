import { fairnessOf, ModelClass, Simulation } from 'abacade/sdk/testing'
import { canAfford } from './economy'
import { expect, test, vi } from 'vitest'
import * as rules from './Supplier'

const GAMES = Number(process.env.GAMES ?? 40)
vi.setConfig({ testTimeout: 1500 * GAMES })

function playing(players = ['Ana', 'Ben'], stall = {}) {
  const game = new Simulation(rules, { players })
  while (game.state.phase !== 'play') game.next()
  const state = structuredClone(game.state)
  Object.assign(state.world.stalls.Ana, stall)
  game.rig(state)
  return game
}

/** Returns what it earned. */
function answer(game, playerId, isRight = true) {
  game.wait(8000)
  const { stream } = game.state.desks[playerId]
  const {
    right: [key],
    choices,
  } = game.state.pool.questions[stream.question]
  const { at, own } = game.view(playerId)
  game.send({ type: 'ANSWER', playerId, data: { at, given: [isRight ? key : (key + 1) % choices.length] } })
  return game.view(playerId).own.earned - own.earned
}

const buy = (game, ware, level) => game.send({ type: 'BUY', playerId: 'Ana', data: { ware, level } })

test.each([
  [{}, [10, 10, 10, 0, 10]],
  [{ goods: 1 }, [13, 13, 13, 0, 13]],
  [{ streak: 1 }, [10, 16, 22, 0, 10]],
  [{ streak: 1, cover: 1 }, [10, 16, 22, 0, 22]],
  [{ decoration: 3 }, [10, 10, 10, 0, 10]],
])('a stall with %j earns %j for three right, a miss and one right', (stall, takings) => {
  const game = playing(undefined, stall)
  expect([true, true, true, false, true].map((isRight) => answer(game, 'Ana', isRight))).toEqual(takings)
})

test('spending takes coins and not score, and a double tap buys once', () => {
  const game = playing(undefined, { coins: 100, earned: 100 })
  expect([buy(game, 'goods', 1).ok, buy(game, 'goods', 1).ok]).toEqual([true, false])
  expect(game.view('Ana').own).toMatchObject({ coins: 80, earned: 100, goods: 1 })
})

test('what cannot be afforded says its price, and changes nothing', () => {
  const game = playing(undefined, { coins: 19 })
  const before = game.state
  expect(buy(game, 'goods', 1).message).toBe('That costs 20 coins, and you have 19.')
  expect(game.send({ type: 'GIVE', playerId: 'Ana', data: { given: 0 } }).ok).toBe(false)
  expect(game.state).toBe(before)
})

test("one pupil's gifts raise what everybody earns", () => {
  const game = playing(undefined, { coins: 100 })
  const taken = [0, 0, 20].map((given) => game.send({ type: 'GIVE', playerId: 'Ana', data: { given } }).ok)
  expect([taken, game.view().scene.projects, answer(game, 'Ben')]).toEqual([[true, false, true], 1, 12])
})

test('the last half minute pays double, and added time puts it off', () => {
  const game = playing()
  game.wait(6.5 * 60_000)
  expect([game.view().scene.isRush, answer(game, 'Ana')]).toEqual([true, 20])
  game.send({ type: 'ADD_TIME' })
  expect([game.view().scene.isRush, answer(game, 'Ana')]).toEqual([false, 10])
  game.wait(44_000)
  expect(game.view().scene.isRush).toBe(true)
})

test('the leaders never include whoever is last', () => {
  const game = playing(['Ana', 'Ben', 'Cy'])
  for (const id of ['Ana', 'Ana', 'Ana', 'Ben', 'Ben', 'Cy']) answer(game, id)
  expect(game.view().wall.leaders.map(({ id }) => id)).toEqual(['Ana', 'Ben'])
})

test('pupils win by knowing', async ({ annotate }) => {
  for (const { name, share, least } of fairnessOf(rules, { games: GAMES })) {
    await annotate(`${name}: ${share}`)
    expect(share, name).toBeGreaterThanOrEqual(least)
  }
})

const WARES = { g: 'goods', s: 'streak', c: 'cover' }
const ORDERS = {
  'goods first': 'ggggscgscs',
  'save for a streak': 'ggsggcsgcs',
  'streak at once': 'gscggggscs',
  nothing: '',
}

const following =
  (order) =>
  ({ own }) => {
    const ware = WARES[order[own.goods + own.streak + own.cover]]
    return ware && canAfford(own, ware) ? { type: 'BUY', data: { ware, level: own[ware] + 1 } } : null
  }

test.for([
  [3, 0.8, 'goods first'],
  [7, 0.8, 'save for a streak'],
  [5, 0.6, 'goods first'],
])('in %i minutes at %f right, the best order is %s', async ([minutes, accuracy, best], { annotate }) => {
  const means = Object.entries(ORDERS).map(([name, order]) => {
    const alone = new ModelClass(rules, [{ accuracy, seconds: 8, spend: following(order) }], { minutes })
    return [name, Math.round(alone.mean(Math.max(100, GAMES), ({ players }) => players[0].score))]
  })
  await annotate(means.join('; '))
  expect(means.sort((a, b) => b[1] - a[1])[0][0]).toBe(best)
})

test.for([
  [0.9, true],
  [0.6, false],
])(
  'alone, a pupil who is %f right usually beats every neighbour: %s',
  async ([accuracy, wins], { annotate }) => {
    const share = new ModelClass(rules, [{ accuracy, seconds: 8 }]).share(
      GAMES,
      ({ players }) => players[0].outcome === 'won',
    )
    await annotate(String(share))
    expect(share > 0.5).toBe(wins)
  },
)
