import { setTimeout as sleep } from 'node:timers/promises'
import { connect } from '../dist/client.js'
import { openRoom } from './drivers/abacade.mjs'
import { send } from './drivers/people.mjs'
import { measure, WORKLOADS } from './measure.mjs'
import { USUAL_GAP_MS } from './table.mjs'
import { ask, withLoad, withServer } from './processes.mjs'

const GAME_MOVES = 50
const PASSING_ROOMS = 10_000
const AT_ONCE = 20
/** Longer than the server keeps an empty room in memory. */
const UNLOAD_WAIT_MS = 25_000

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))

function byRooms() {
  const plan = { warmUp: 0, settle: 3, window: 5.4 }
  return withServer('abacade', (running) =>
    withLoad('abacade', running, async (load) => {
      const few = await measure(running.server, load, WORKLOADS.family, { ...plan, warmUp: 5 })
      const many = await measure(
        running.server,
        load,
        { ...WORKLOADS.family, rooms: 10 * WORKLOADS.family.rooms },
        plan,
      )
      return { few, many, ratio: many.cpuPerMove / few.cpuPerMove }
    }),
  )
}

/** A teacher skips each player after one flip, so the game goes on for as long as is wanted. */
function byLength() {
  return withServer('abacade', async ({ server, url, folder }) => {
    const rooms = await times(20, () => openRoom({ url, folder, devices: 4, kind: 'class', onUpdate() {} }))
    async function play(moves, gap) {
      const before = await ask(server, 'usage')
      await times(rooms.length, async (number) => {
        const { first, flip, isUp } = rooms[number]
        await sleep((number * gap) / rooms.length)
        for (let made = 0; made < moves; made += 2) {
          await Promise.all([flip(0), sleep(gap)])
          while (!isUp(0, 0)) await sleep(1)
          await Promise.all([send(first, { type: 'SKIP_TURN', playerId: first.session.turn[0] }), sleep(gap)])
        }
      })
      return ((await ask(server, 'usage')).cpu - before.cpu) / (moves * rooms.length)
    }
    const newGames = () =>
      times(rooms.length, async (number) => {
        await rooms[number].first.send({ type: 'GO_TO_SETUP' })
        await rooms[number].deal()
      })
    const gap = USUAL_GAP_MS / 4
    await newGames()
    await play(10 * GAME_MOVES, gap)
    const late = await play(GAME_MOVES, gap)
    await newGames()
    const early = await play(GAME_MOVES, gap)
    for (const room of rooms) room.close()
    return { early, late, ratio: late / early }
  })
}

/** Half of the rooms are closed by their host, and half are just left. */
function memory() {
  return withServer('abacade', async ({ server, url }) => {
    async function heapAfter(rooms) {
      await times(AT_ONCE, async () => {
        for (let made = 0; made < rooms / AT_ONCE; made += 50) {
          const me = await connect(url)
          const { id } = await me.addPlayer({ name: 'Ana' })
          for (let own = 0; own < 50; own++) {
            const room = await me.join((await me.createRoom()).code, { players: [id] })
            await send(room, { type: 'START_GAME' })
            await send(room, { type: 'FLIP_CARD', data: { index: 0 } })
            if (own % 2) await room.command({ type: 'CLOSE' })
            room.close()
          }
        }
      })
      await sleep(UNLOAD_WAIT_MS)
      return (await ask(server, 'memory')).heap / 1e6
    }
    const before = await heapAfter(1000)
    const after = await heapAfter(PASSING_ROOMS)
    return { before, after, ratio: after / before }
  })
}

export async function growth() {
  return { rooms: await byRooms(), length: await byLength(), memory: await memory() }
}

export function printGrowth({ rooms, length, memory }) {
  const cost = ({ cpuPerMove, movesPerSecond, p99 }) =>
    `${cpuPerMove.toFixed(0)} µs at ${movesPerSecond.toFixed(0)} moves a second (p99 ${p99.toFixed(1)} ms)`
  console.log(
    `100 rooms, then 1,000: ${cost(rooms.few)}, then ${cost(rooms.many)}. Ratio ${rooms.ratio.toFixed(2)}.`,
  )
  console.log(
    `A game's first 50 moves, then 50 after its 500th: ${length.early.toFixed(0)} µs, then ${length.late.toFixed(0)} µs. Ratio ${length.ratio.toFixed(2)}.`,
  )
  console.log(
    `Heap before and after 10,000 rooms: ${memory.before.toFixed(1)} MB, then ${memory.after.toFixed(1)} MB. Ratio ${memory.ratio.toFixed(2)}.`,
  )
}
