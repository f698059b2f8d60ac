import { fairnessOf, ModelClass, Random, Simulation } from 'abacade/sdk/testing'
import { expect, test, vi } from 'vitest'
import * as rules from './Supplier'

const GAMES = Number(process.env.GAMES ?? 40)
vi.setConfig({ testTimeout: 1500 * GAMES })

function playing(players, config = {}, material = undefined) {
  const game = new Simulation(rules, { players, config, material })
  while (game.state.phase !== 'play') game.next()
  return game
}

function pull(game, playerId) {
  const { stream } = game.state.desks[playerId]
  const given = game.state.pool.questions[stream.question].right
  game.send({ type: 'ANSWER', playerId, data: { at: stream.answers.length, given } })
}

const grouped = (...sizes) =>
  sizes.flatMap((size, team) =>
    Array.from({ length: size }, (_, at) => ({ name: `${'LRX'[team]}${at}`, team })),
  )
const GROUPS = { teams: 'groups' }

test('a pull is divided among those of the team who are there', () => {
  const game = playing(grouped(4, 4), GROUPS)
  const { stride } = game.state.world
  pull(game, 'R0')
  expect(game.state.world.rope).toBeCloseTo(stride / 4, -1)
  for (const id of ['L2', 'L3']) game.setStatus(id, 'away')
  pull(game, 'L0')
  expect(game.state.world.rope).toBeCloseTo(stride / 4 - stride / 2, -1)
})

test.each([
  [['L0', 'L1', 'L2'], 2000, 1],
  [['L0', 'L1', 'L2'], 3000, 0],
  [['L0', 'L0', 'L0', 'L1'], 100, 0],
])('in a team of four, %j right %i ms apart make %i heaves', (order, gap, heaves) => {
  const game = playing(grouped(4, 4), GROUPS)
  for (const id of order) {
    game.wait(gap)
    pull(game, id)
  }
  expect(game.view().scene.teams[0].heaves).toBe(heaves)
})

test('a round ends at the line or at its time, and two rounds win', () => {
  const game = playing(grouped(1, 1), GROUPS)
  while (game.state.phase === 'play') pull(game, 'L0')
  expect(game.view().scene).toMatchObject({ rope: -100, winners: [0] })
  game.wait(10_000)
  pull(game, 'L0')
  pull(game, 'R0')
  game.wait(120_000)
  expect(game.result).toMatchObject({
    headline: 'The Foxes win 2–0!',
    players: [
      { playerId: 'L0', outcome: 'won' },
      { playerId: 'R0', outcome: 'played' },
    ],
  })
})

test('the two quickest pupils are on different teams, and so are the two slowest', () => {
  const material = rules.supplier.draw({
    config: rules.validator.defaultConfig,
    random: new Random('pool'),
    notes: [9, 1, 8, 2].map((pace) => ({ pace })),
  })
  const { teams } = playing(['A', 'B', 'C', 'D'], {}, material).state.world
  expect(teams.map(({ members }) => members)).toEqual([
    ['A', 'B'],
    ['C', 'D'],
  ])
})

test("the teacher's groups stay whole", () => {
  const { teams } = playing(grouped(2, 3, 1), GROUPS).state.world
  expect(teams.map(({ members }) => members.join(' '))).toEqual(['R0 R1 R2', 'L0 L1 X0'])
})

test('robots pull against somebody alone, and for a team that has all gone', () => {
  const [alone, deserted] = [playing(['Ana']), playing(grouped(1, 1), GROUPS)]
  deserted.setStatus('R0', 'left')
  for (const game of [alone, deserted]) {
    game.wait(20_000)
    expect(game.state.world.rope).toBeGreaterThan(0)
  }
})

test.for(GAMES < 1000 ? [1, 3] : [1, 3, 12])('teams of %i win by knowing', async (teamSize, { annotate }) => {
  for (const { name, share, least } of fairnessOf(rules, { games: GAMES, teamSize, config: GROUPS })) {
    await annotate(`${name}: ${share}`)
    expect(share, name).toBeGreaterThanOrEqual(least)
  }
})

test.for(
  GAMES < 1000
    ? [[4, 3]]
    : [
        [2, 1],
        [4, 3],
        [13, 12],
      ],
)('%i against %i win about as often', async (sizes, { annotate }) => {
  const pupils = grouped(...sizes).map(({ team }) => ({ accuracy: 0.8, seconds: 8, team }))
  const share = new ModelClass(rules, pupils, GROUPS).share(GAMES, ({ headline }) =>
    headline.includes('Foxes'),
  )
  await annotate(String(share))
  expect(Math.abs(share - 0.5)).toBeLessThan(0.2)
})

test.for([
  ['easy', 0.6, true],
  ['medium', 0.8, true],
  ['hard', 0.8, false],
])(
  'against %s robots, a pupil who is %f right usually wins: %s',
  async ([robots, accuracy, wins], { annotate }) => {
    const alone = new ModelClass(rules, [{ accuracy, seconds: 8 }], { robots })
    const share = alone.share(GAMES, ({ players }) => players[0].outcome === 'won')
    await annotate(String(share))
    expect(share > 0.5).toBe(wins)
  },
)
