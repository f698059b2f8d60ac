// Preloaded into every measured server, so that each is weighed the same way and none has to be changed for it.
import { subscribe } from 'node:diagnostics_channel'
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

process.on('message', async (asked) => {
  if (asked.profile) return process.send({ reply: await profile(asked.profile) })
  if (asked === 'memory') globalThis.gc()
  const { user, system } = process.cpuUsage()
  const bytes = [...sockets].reduce((sum, socket) => sum + socket.bytesWritten, bytesOfClosed)
  process.send({ reply: { cpu: user + system, bytes, heap: process.memoryUsage().heapUsed } })
})
