import { setTimeout as sleep } from 'node:timers/promises'
import { QUESTIONS } from './peers/questions.mjs'
import { ask } from './processes.mjs'

export const WORKLOADS = { family: { rooms: 100, devices: 4 }, class: { rooms: 10, devices: 34 } }

/** One workload on one running server. Times are in seconds. */
export async function measure(server, load, workload, { warmUp, settle, window }) {
  await ask(load, ['open', { ...workload, warmsUp: warmUp > 0 }])
  await sleep(warmUp * 1000)
  await ask(load, ['settle'])
  await sleep(settle * 1000)
  const [before] = await Promise.all([ask(server, 'usage'), ask(load, ['begin'])])
  await sleep(window * 1000)
  const [after, { moves, p50, p99 }] = await Promise.all([ask(server, 'usage'), ask(load, ['end'])])
  await ask(load, ['close'])
  return {
    cpuPerMove: (after.cpu - before.cpu) / moves,
    bytesPerMove: (after.bytes - before.bytes) / moves / workload.devices,
    p50,
    p99,
    movesPerSecond: moves / window,
  }
}

export const CROWDS = [20, 200]
const ANSWERING_MS = 1000
/** One question's cost is mostly noise, so the first and the last are each the mean of so many. */
const QUESTIONS_AT_AN_END = 5

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length

async function playQuiz(server, load, pupils, questions, ms) {
  await ask(load, ['gather', { pupils }])
  // What the arrivals set going has ended by then.
  await sleep(ms)
  const costs = []
  for (let before = await ask(server, 'usage'), after; costs.length < questions; before = after) {
    await ask(load, ['ask', { ms }])
    after = await ask(server, 'usage')
    costs.push((after.cpu - before.cpu) / pupils)
  }
  await ask(load, ['dismiss'])
  await sleep(ms)
  return costs
}

/** The server's CPU for an answer, with its share of asking and revealing, for each size of crowd. */
export async function measureCrowds(server, load, { warmUp, questions = QUESTIONS.length }) {
  await playQuiz(server, load, Math.max(...CROWDS), warmUp, ANSWERING_MS / 10)
  const figures = {}
  for (const pupils of CROWDS) {
    const costs = await playQuiz(server, load, pupils, questions, ANSWERING_MS)
    figures[pupils] = {
      cpuPerMove: mean(costs),
      first: mean(costs.slice(0, QUESTIONS_AT_AN_END)),
      last: mean(costs.slice(-QUESTIONS_AT_AN_END)),
    }
  }
  return figures
}

export const CLASS_GAMES = ['tug-of-war', 'huddle', 'market-day', 'lantern-keep']
const THINKING_MS = 4000

async function playClassGame(server, load, game, pupils, pace) {
  await ask(load, ['beginClassGame', { game, pupils }])
  const read = async () => ({ ...(await ask(server, 'usage')), sockets: await ask(server, 'sockets') })
  const before = await read()
  const { answers } = await ask(load, ['playClassGame', pace])
  const after = await read()
  await ask(load, ['endClassGame'])
  // Nearly every socket that was written to is a pupil's, so the middle one is.
  const sent = Object.entries(after.sockets)
    .map(([port, bytes]) => bytes - (before.sockets[port] ?? 0))
    .filter((bytes) => bytes > 0)
    .sort((a, b) => a - b)
  return {
    cpuPerMove: (after.cpu - before.cpu) / answers,
    bytesPerSecond: (1000 * sent[sent.length >> 1]) / pace.ms,
  }
}

/** The server's CPU for an answer, with its share of the timers and the spending, and the bytes to a pupil. */
export async function measureClassGame(server, load, game, { seconds }) {
  await playClassGame(server, load, game, Math.min(...CROWDS), { ms: 100 * seconds, gap: 50 })
  const figures = {}
  for (const pupils of CROWDS)
    figures[pupils] = await playClassGame(server, load, game, pupils, {
      ms: 1000 * seconds,
      gap: THINKING_MS,
    })
  return figures
}

export const CAPACITY = { rooms: 500, devices: 4, onlyCounts: true }
const MOST_P99_MS = 50
const FIRST_RATE = 500
const STEP = 1.5
const HALVINGS = 3
const SETTLE_MS = 1500
const WINDOW_MS = 6000

/** The most moves a second that are held with a p99 under 50 ms: it steps up until one is not, then halves the gap. */
export async function measureCapacity(load) {
  const gapAt = (rate) => (1000 * CAPACITY.rooms) / rate
  let best = { movesPerSecond: 0 }
  async function holds(rate) {
    await ask(load, ['settle', { gap: gapAt(rate) }])
    await sleep(SETTLE_MS)
    await ask(load, ['begin'])
    await sleep(WINDOW_MS)
    const { moves, p99, loadBusy } = await ask(load, ['end'])
    const movesPerSecond = (1000 * moves) / WINDOW_MS
    const isHeld = p99 < MOST_P99_MS && movesPerSecond > 0.95 * rate
    if (isHeld) best = { movesPerSecond, p99, loadBusy }
    console.error(
      `  ${Math.round(rate)} asked, ${Math.round(movesPerSecond)} made, p99 ${p99?.toFixed(1)} ms`,
    )
    return isHeld
  }
  await ask(load, ['open', { ...CAPACITY, gap: gapAt(4 * FIRST_RATE) }])
  await sleep(WINDOW_MS)
  let [low, high] = [0, FIRST_RATE]
  // One stall must not end the climb, so a rate gets a second try.
  while ((await holds(high)) || (await holds(high))) [low, high] = [high, high * STEP]
  for (let halving = 0; halving < HALVINGS; halving++) {
    const rate = (low + high) / 2
    if (await holds(rate)) low = rate
    else high = rate
  }
  return best
}
