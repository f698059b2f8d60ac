import { setTimeout as sleep } from 'node:timers/promises'
import { arcade, CASES, leave } from '../../dist/bench/limit-cases.js'
import { ask, withLoad, withServer } from '../processes.mjs'

const TARGET = 50
const SERVER = {
  flags: ['--max-old-space-size=512'],
  settings: { METRICS_TOKEN: 'the-benchmarks-own-token' },
}
const ROOM = { rooms: 1, devices: 4, gap: 15 }
const IDLE_MS = 20_000
/** What a case sets off can go on after its last answer. */
const AFTERMATH_MS = 300

const worstOf = (moves) => moves.reduce((worst, [, delay]) => Math.max(worst, delay), 0)

/** The moves of the room that keeps moving, for as long as `act` takes. */
async function movesDuring(load, act) {
  await ask(load, ['open', ROOM])
  await sleep(100)
  await ask(load, ['begin'])
  await act()
  const moves = await ask(load, ['moves'])
  await ask(load, ['close'])
  return moves
}

export async function idleMoves(load) {
  await movesDuring(load, () => sleep(3000))
  const idle = await movesDuring(load, () => sleep(IDLE_MS))
  console.error(' seconds   worst    idle   ratio    turn      MB')
  return idle
}

/** The median, over stretches of this length, of the worst delay in each. */
function idleWorst(idle, ms) {
  const stretches = Array.from({ length: Math.max(1, Math.floor(IDLE_MS / ms)) }, (_, index) =>
    worstOf(idle.filter(([at]) => Math.floor((at - idle[0][0]) / ms) === index)),
  )
  return stretches.sort((a, b) => a - b)[stretches.length >> 1]
}

export async function measure({ name, gets, prepare }, running, load, idle) {
  const act = await prepare()
  const { server } = running
  let answers, ms, peaks
  const moves = await movesDuring(load, async () => {
    await ask(server, 'watch')
    const began = performance.now()
    answers = await act().catch((error) => [error.message])
    await sleep(AFTERMATH_MS)
    ms = performance.now() - began
    if (server.connected) peaks = await ask(server, 'watch').catch(() => undefined)
  })
  if (!peaks) await running.restart()
  const [worstMs, idleMs] = [worstOf(moves), idleWorst(idle, ms)]
  const counts = [...new Set(answers)].map(
    (code) => `${answers.filter((one) => one === code).length} ${code}`,
  )
  return {
    name,
    seconds: ms / 1000,
    worstMs,
    idleMs,
    ratio: worstMs / idleMs,
    ...peaks,
    survived: peaks !== undefined,
    answers: counts.join(', '),
    // Without the answer that it was written for, a case has not done the work that it names.
    isMet: peaks !== undefined && answers.includes(gets) && worstMs <= TARGET * idleMs,
  }
}

export function describe({
  name,
  seconds,
  worstMs,
  idleMs,
  ratio,
  turnMs,
  memoryMb,
  survived,
  answers,
  isMet,
}) {
  const figures = [seconds, worstMs, idleMs, ratio, turnMs ?? NaN, memoryMb ?? NaN]
  const verdict = survived ? (isMet ? '' : 'MISSED ') : 'DIED '
  return `${figures.map((figure) => figure.toFixed(figure < 10 ? 1 : 0).padStart(8)).join('')}  ${verdict}${name} (${answers})`
}

/** `limits` is true for every case, or words of which a case's name has to hold one. */
export function limits({ limits: words }) {
  const chosen = CASES.filter(({ name }) => words === true || words.some((word) => name.includes(word)))
  if (chosen.length === 0) throw new Error('No case has those words in its name.')
  async function measureAll(running, load) {
    Object.assign(arcade, running)
    const idle = await idleMoves(load)
    const rows = []
    for (const one of chosen)
      console.error(describe((rows[rows.length] = await measure(one, running, load, idle))))
    leave()
    return rows
  }
  return withServer(
    'abacade',
    (running) => withLoad('abacade', running, (load) => measureAll(running, load)),
    SERVER,
  )
}

export function printLimits(rows) {
  const missed = rows.filter(({ isMet }) => !isMet)
  console.log(
    `${rows.length - missed.length} of ${rows.length} cases kept within ${TARGET} times the idle delay.`,
  )
  for (const row of missed) console.log(describe(row))
}
