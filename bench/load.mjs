// The process that plays. It does what the runner asks, one thing at a time, and ends with it.
import { Crowd } from './crowd.mjs'
import { Table, USUAL_GAP_MS } from './table.mjs'

const OPENING_AT_ONCE = 10
const WARM_UP_GAP_MS = 40

const [engine, url, folder] = process.argv.slice(2)
const { openRoom, openCountingRoom, openQuiz } = await import(
  `./drivers/${engine.replace('-storing', '')}.mjs`
)
let tables = []
let pace
let crowd
let classGame
let busyBefore

const steps = {
  /** Opens the rooms and plays fast and without misses, so that the server's code is compiled before it is measured. */
  async open({ rooms, devices, warmsUp, onlyCounts, gap = warmsUp ? WARM_UP_GAP_MS : USUAL_GAP_MS }) {
    pace = { gap, moves: 0, delays: [], sent: [], isOver: false }
    while (tables.length < rooms) {
      const some = Array.from({ length: Math.min(OPENING_AT_ONCE, rooms - tables.length) }, () =>
        Table.open(onlyCounts ? openCountingRoom : openRoom, { url, folder, devices }, pace),
      )
      tables.push(...(await Promise.all(some)))
    }
    tables.forEach((table, index) => void table.play(index * 1007))
  },
  settle: ({ gap = USUAL_GAP_MS } = {}) => void (pace.gap = gap),
  begin() {
    Object.assign(pace, { moves: 0, delays: [], sent: [] })
    busyBefore = performance.eventLoopUtilization()
  },
  /** When each move was sent, and how long it took to reach every screen, or has taken so far. */
  moves: () => pace.sent.map(({ at, shownAt = performance.now() }) => [at, shownAt - at]),
  end() {
    const delays = Float64Array.from(pace.delays).sort()
    const at = (share) => delays[Math.floor(share * (delays.length - 1))]
    return {
      moves: pace.moves,
      p50: at(0.5),
      p99: at(0.99),
      loadBusy: performance.eventLoopUtilization(busyBefore).utilization,
    }
  },
  async gather({ pupils }) {
    crowd = await Crowd.open(openQuiz, { url, pupils })
  },
  ask: ({ ms }) => crowd.ask(ms),
  dismiss: () => crowd.quiz.close(),
  async beginClassGame(options) {
    classGame = await (await import('./class-game.mjs')).openClassGame({ url, ...options })
  },
  playClassGame: (options) => classGame.play(options),
  endClassGame: () => classGame.close(),
  stop: () => void (pace.isOver = true),
  close() {
    pace.isOver = true
    for (const { room } of tables) room.close()
    tables = []
  },
}

process.on('disconnect', () => process.exit())
process.on('message', async ([step, options]) => process.send({ reply: (await steps[step](options)) ?? {} }))
process.send({ reply: {} })
