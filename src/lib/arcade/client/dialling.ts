import { io, type ManagerOptions, type Socket, type SocketOptions } from 'socket.io-client'
import { readStored, writeStored } from '@/lib/browser-storage'

const WAYS = {
  direct: ['websocket', 'polling'],
  /** Polling, until a WebSocket has answered a probe. */
  probing: ['polling', 'websocket'],
  /** For a proxy that lets the probe through and stalls what follows. */
  polling: ['polling'],
}
type Way = keyof typeof WAYS

const KEY = 'abacade.way'
const REMEMBERED_MS = 60 * 60 * 1000
/** A school's proxy can hold a WebSocket for ever without refusing it. */
const PATIENCE_MS = 3000
/** A WebSocket that has lasted this long is not being stalled. */
const PROVEN_MS = 60_000

function rememberedWay(): Way {
  const { way, at } = Object(readStored(KEY))
  return (way === 'probing' || way === 'polling') && Date.now() - at < REMEMBERED_MS ? way : 'direct'
}

/** A socket that finds a way through whatever is between it and the arcade, and remembers it. `redial` connects it again. */
export function dial(
  url: string | undefined,
  options: Partial<ManagerOptions & SocketOptions>,
): { socket: Socket; redial(): void } {
  let way = rememberedWay()
  let timer: ReturnType<typeof setTimeout> | undefined
  const socket = io(url, { ...options, transports: WAYS[way], tryAllTransports: true, forceNew: true })

  function take(next: Way): void {
    way = next
    socket.io.opts.transports = WAYS[way]
    writeStored(KEY, way === 'direct' ? null : { way, at: Date.now() })
  }
  function after(milliseconds: number, act: () => void): void {
    clearTimeout(timer)
    timer = setTimeout(act, milliseconds)
  }
  function watch(): void {
    if (way !== 'direct') return
    after(PATIENCE_MS, () => {
      take('probing')
      socket.disconnect().connect()
    })
  }

  socket.io.on('reconnect_attempt', watch)
  socket.io.on('open', () => socket.io.engine.once('upgrade', () => after(PROVEN_MS, () => take('direct'))))
  socket.io.on('close', (reason) => {
    clearTimeout(timer)
    if (reason === 'ping timeout' && socket.io.engine.transport.name === 'websocket')
      take(way === 'direct' ? 'probing' : 'polling')
  })
  for (const answer of ['connect', 'connect_error'])
    socket.on(answer, () => way === 'direct' && clearTimeout(timer))
  watch()
  return { socket, redial: () => (watch(), void socket.connect()) }
}
