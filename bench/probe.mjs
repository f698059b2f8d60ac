// Preloaded into every measured server, so that each is weighed the same way and none has to be changed for it.
import { subscribe } from 'node:diagnostics_channel'
import { existsSync, readFileSync } from 'node:fs'
import { Session } from 'node:inspector/promises'
import { setTimeout as sleep } from 'node:timers/promises'

const sockets = new Set()
let bytesOfClosed = 0

subscribe('net.server.socket', ({ socket }) => {
  sockets.add(socket)
  socket.once('close', () => {
    sockets.delete(socket)
    bytesOfClosed += socket.bytesWritten
  })
})

process.on('disconnect', () => process.exit())
async function profile(seconds) {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.setSamplingInterval', { interval: 250 })
  await session.post('Profiler.start')
  await sleep(seconds * 1000)
  return (await session.post('Profiler.stop')).profile
}

const SCHEDULE = '/proc/thread-self/schedstat'
/** Linux says how long a thread has run, which leaves out whatever else the machine is doing. */
const threadMs = existsSync(SCHEDULE)
  ? () => parseInt(readFileSync(SCHEDULE, 'latin1')) / 1e6
  : () => performance.now()
let peaks

/** Starts afresh on the longest turn of the event loop and the most memory, and returns those so far. */
function watch() {
  const before = peaks ?? {}
  if (!peaks) {
    let last = threadMs()
    setInterval(() => {
      const now = threadMs()
      peaks.turnMs = Math.max(peaks.turnMs, now - last)
      peaks.memoryMb = Math.max(peaks.memoryMb, process.memoryUsage.rss() / 1e6)
      last = now
    }, 2).unref()
  }
  peaks = { turnMs: 0, memoryMb: 0 }
  return before
}

process.on('message', async (asked) => {
  if (asked === 'watch') return process.send({ reply: watch() })
  if (asked.profile) return process.send({ reply: await profile(asked.profile) })
  if (asked === 'sockets')
    return process.send({
      reply: Object.fromEntries([...sockets].map((socket) => [socket.remotePort, socket.bytesWritten])),
    })
  if (asked === 'memory') globalThis.gc()
  const { user, system } = process.cpuUsage()
  const bytes = [...sockets].reduce((sum, socket) => sum + socket.bytesWritten, bytesOfClosed)
  process.send({ reply: { cpu: user + system, bytes, heap: process.memoryUsage().heapUsed } })
})
