import {
  CLASS_GAMES,
  measure,
  measureCapacity,
  measureClassGame,
  measureCrowds,
  WORKLOADS,
} from './measure.mjs'
import { ENGINES, withLoad, withServer } from './processes.mjs'

export const PARTS = ['workloads', 'crowd', 'classGames', 'capacity']

/** In seconds. A full window is two whole games, so it holds every kind of move in its true share. */
const PLANS = {
  full: {
    rounds: 3,
    family: { warmUp: 5, settle: 1.5, window: 10.8 },
    class: { warmUp: 1, settle: 1, window: 10.8 },
    crowd: { warmUp: 40 },
    classGames: { seconds: 20 },
  },
  quick: {
    rounds: 1,
    family: { warmUp: 1, settle: 0.2, window: 1.5 },
    class: { warmUp: 0, settle: 0.3, window: 1.5 },
    crowd: { warmUp: 6, questions: 3 },
    classGames: { seconds: 5 },
  },
}

const CROWD_ENGINES = ['abacade', 'colyseus', 'floor']
const CAPACITY_ENGINES = ['abacade', 'colyseus-storing', 'floor']

/** Each is a title, a bound, a figure's path, and what stands for its star below and above the ratio's line. */
const TARGETS = [
  ['Family, CPU against Colyseus storing', 'at most 1', 'workloads/family/*/cpuPerMove', 'colyseus-storing'],
  ['Family, CPU against the floor', 'at most 1.8', 'workloads/family/*/cpuPerMove', 'floor'],
  ['Family, bytes against Colyseus', 'at most 2.5', 'workloads/family/*/bytesPerMove', 'colyseus'],
  ['Family, p99 against boardgame.io', 'at most 1', 'workloads/family/*/p99', 'boardgame.io'],
  ['Class, p99 against boardgame.io', 'at most 1', 'workloads/class/*/p99', 'boardgame.io'],
  ['An answer among 200 against Colyseus', 'at most 1', 'crowd/*/200/cpuPerMove', 'colyseus'],
  ['An answer among 200 against one among 20', 'at most 1.3', 'crowd/abacade/*/cpuPerMove', '20', '200'],
  ['The last questions against the first', 'at most 1.3', 'crowd/abacade/200/*', 'first', 'last'],
  ...CLASS_GAMES.flatMap((game) => [
    [
      `${game}, an answer among 200 against 20`,
      'at most 1.5',
      `classGames/${game}/*/cpuPerMove`,
      '20',
      '200',
    ],
    [
      `${game}, a pupil's bytes among 200 against 20`,
      'at most 1.5',
      `classGames/${game}/*/bytesPerSecond`,
      '20',
      '200',
    ],
  ]),
  ['Capacity against Colyseus storing', 'at least 1.3', 'capacity/*/movesPerSecond', 'colyseus-storing'],
]

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
const rounded = (value) => Number(value.toPrecision(3))

/** Each figure's median over the runs, with its lowest and highest under `spread`. */
function summarize(runs) {
  const sorted = mapValues(runs[0], (_, figure) =>
    runs.map((run) => rounded(run[figure])).sort((a, b) => a - b),
  )
  return {
    ...mapValues(sorted, (values) => values[values.length >> 1]),
    spread: mapValues(sorted, (values) => [values[0], values.at(-1)]),
  }
}

const withBoth = (engine, work) =>
  withServer(engine, (running) => withLoad(engine, running, (load) => work(running.server, load)))

async function onEach(engines, title, work) {
  const figures = {}
  for (const engine of engines) {
    console.error(`${title}: ${engine}`)
    figures[engine] = await withBoth(engine, work)
  }
  return figures
}

async function playWorkloads(plan, only) {
  const runs = mapValues(WORKLOADS, () => Object.fromEntries(only.map((engine) => [engine, []])))
  for (let round = 0; round < plan.rounds; round++) {
    // Each round begins with another engine, so that a machine that drifts favours none.
    for (const engine of only.map((_, index) => only[(index + round) % only.length])) {
      console.error(`Round ${round + 1} of ${plan.rounds}: ${engine}`)
      await withBoth(engine, async (server, load) => {
        for (const [name, workload] of Object.entries(WORKLOADS))
          runs[name][engine].push(await measure(server, load, workload, plan[name]))
      })
    }
  }
  return mapValues(runs, (engines) => mapValues(engines, summarize))
}

export async function compare({ quick, only = ENGINES, parts = quick ? ['workloads', 'crowd'] : PARTS }) {
  const plan = PLANS[quick ? 'quick' : 'full']
  const among = (engines) => engines.filter((engine) => only.includes(engine))
  const play = {
    workloads: () => playWorkloads(plan, only),
    crowd: () =>
      onEach(among(CROWD_ENGINES), 'A crowd', async (server, load) =>
        mapValues(await measureCrowds(server, load, plan.crowd), (figures) => mapValues(figures, rounded)),
      ),
    classGames: () =>
      withBoth('abacade', async (server, load) => {
        const games = {}
        for (const game of CLASS_GAMES) {
          console.error(`A crowd: ${game}`)
          const sizes = await measureClassGame(server, load, game, plan.classGames)
          games[game] = mapValues(sizes, (figures) => mapValues(figures, rounded))
        }
        return games
      }),
    capacity: () =>
      onEach(among(CAPACITY_ENGINES), 'Capacity', async (_, load) =>
        mapValues(await measureCapacity(load), rounded),
      ),
  }
  const figures = {}
  for (const part of parts) figures[part] = await play[part]()
  return figures
}

export function printComparison(all) {
  const { workloads = {}, crowd = {}, classGames = {}, capacity } = all
  const titles = {
    cpuPerMove: 'CPU µs a move',
    bytesPerMove: 'bytes a recipient',
    p50: 'p50 ms',
    p99: 'p99 ms',
    movesPerSecond: 'moves a second',
  }
  for (const [name, engines] of Object.entries(workloads)) {
    console.log(`\n${name}: median (lowest to highest)`)
    const row = (figures) =>
      Object.fromEntries(
        Object.entries(titles).map(([key, title]) => [
          title,
          `${figures[key]} (${figures.spread[key].join('–')})`,
        ]),
      )
    console.table(mapValues(engines, row))
  }
  for (const [engine, sizes] of Object.entries(crowd)) {
    console.log(`\nA crowd on ${engine}: CPU µs an answer`)
    console.table(sizes)
  }
  for (const [game, sizes] of Object.entries(classGames)) {
    console.log(`\nA crowd in ${game}: CPU µs an answer, and bytes a second to a pupil`)
    console.table(sizes)
  }
  if (capacity) console.table(capacity)
  for (const [title, bound, path, below, above = 'abacade'] of TARGETS) {
    const at = (name) =>
      path
        .replace('*', name)
        .split('/')
        .reduce((part, key) => part?.[key], all)
    const ratio = at(above) / at(below)
    const limit = Number(bound.split(' ').at(-1))
    const isMet = bound.includes('most') ? ratio <= limit : ratio >= limit
    if (!Number.isNaN(ratio))
      console.log(`${title}: ${ratio.toFixed(2)} (target ${bound}: ${isMet ? 'met' : 'missed'})`)
  }
}
