import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { CAPACITY, measureCapacity } from './measure.mjs'
import { ask, withLoad, withServer } from './processes.mjs'

const IDLE_MS = 5000

async function withDatabase(address, work) {
  const name = `abacade_bench_${process.pid}`
  const admin = new pg.Client(address)
  await admin.connect()
  await admin.query(`CREATE DATABASE ${name}`)
  try {
    return await work(new URL(name, address).href)
  } finally {
    await admin.query(`DROP DATABASE ${name} WITH (FORCE)`)
    await admin.end()
  }
}

function withServers(count, settings, work, running = []) {
  if (running.length === count) return work(running)
  return withServer('abacade', (one) => withServers(count, settings, work, [...running, one]), { settings })
}

/** The share of a core that the servers use while the rooms are open and nobody moves, and then the capacity. */
function measureOn(running) {
  const cpu = async () =>
    (await Promise.all(running.map(({ server }) => ask(server, 'usage')))).reduce(
      (sum, { cpu }) => sum + cpu,
      0,
    )
  return withLoad(
    'abacade',
    { ...running[0], url: running.map(({ url }) => url).join(' ') },
    async (load) => {
      const { movesPerSecond, p99, loadBusy } = await measureCapacity(load)
      await ask(load, ['stop'])
      await sleep(IDLE_MS)
      const before = await cpu()
      await sleep(IDLE_MS)
      return {
        rooms: CAPACITY.rooms,
        movesPerSecond,
        p99,
        loadBusy,
        idleCores: ((await cpu()) - before) / 1000 / IDLE_MS,
      }
    },
  )
}

export async function postgres() {
  const address = process.env.TEST_DATABASE_URL
  if (!address)
    throw new Error('Set TEST_DATABASE_URL to a PostgreSQL server on which a database can be made.')
  const figures = {}
  for (const [name, count] of Object.entries({ 'one server': 1, 'two servers': 2 }))
    figures[name] = await withDatabase(address, (DATABASE_URL) =>
      withServers(count, { DATABASE_URL }, measureOn),
    )
  return figures
}
