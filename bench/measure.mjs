import { setTimeout as sleep } from 'node:timers/promises'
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
