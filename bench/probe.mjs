// Preloaded into every measured server, so that each is weighed the same way and none has to be changed for it.
import { subscribe } from 'node:diagnostics_channel'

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
process.on('message', (asked) => {
  if (asked === 'memory') globalThis.gc()
  const { user, system } = process.cpuUsage()
  const bytes = [...sockets].reduce((sum, socket) => sum + socket.bytesWritten, bytesOfClosed)
  process.send({ cpu: user + system, bytes, heap: process.memoryUsage().heapUsed })
})
