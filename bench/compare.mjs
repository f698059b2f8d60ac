import { measure, WORKLOADS } from './measure.mjs'
import { ENGINES, withLoad, withServer } from './processes.mjs'

/** In seconds. A full window is one whole game, so it holds every kind of move in its true share. */
const PLANS = {
  full: {
    rounds: 3,
    family: { warmUp: 5, settle: 1.5, window: 5.4 },
    class: { warmUp: 1, settle: 1, window: 5.4 },
  },
  quick: {
    rounds: 1,
    family: { warmUp: 1, settle: 0.2, window: 1.5 },
    class: { warmUp: 0, settle: 0.3, window: 1.5 },
  },
}

const TARGETS = [
  ['CPU against the floor', 'cpuPerMove', 'floor', 1.3],
  ['CPU against Colyseus', 'cpuPerMove', 'colyseus', 1],
  ['CPU against boardgame.io', 'cpuPerMove', 'boardgame.io', 0.4],
  ['p99 against Colyseus', 'p99', 'colyseus', 1],
  ['p99 against boardgame.io', 'p99', 'boardgame.io', 1],
  ['Bytes against boardgame.io', 'bytesPerMove', 'boardgame.io', 0.1],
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

export async function compare({ quick, only = ENGINES }) {
  const plan = PLANS[quick ? 'quick' : 'full']
  const runs = mapValues(WORKLOADS, () => Object.fromEntries(only.map((engine) => [engine, []])))
  for (let round = 0; round < plan.rounds; round++) {
    // Each round begins with another engine, so that a machine that drifts favours none.
    for (const engine of only.map((_, index) => only[(index + round) % only.length])) {
      console.error(`Round ${round + 1} of ${plan.rounds}: ${engine}`)
      await withServer(engine, (running) =>
        withLoad(engine, running, async (load) => {
          for (const [name, workload] of Object.entries(WORKLOADS))
            runs[name][engine].push(await measure(running.server, load, workload, plan[name]))
        }),
      )
    }
  }
  return { workloads: mapValues(runs, (engines) => mapValues(engines, summarize)) }
}

export function printComparison({ workloads }) {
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
    for (const [title, figure, peer, most] of TARGETS.filter(
      ([, , peer]) => engines[peer] && engines.abacade,
    )) {
      const ratio = engines.abacade[figure] / engines[peer][figure]
      console.log(
        `${title}: ${ratio.toFixed(2)} (target at most ${most}: ${ratio <= most ? 'met' : 'missed'})`,
      )
    }
  }
}
