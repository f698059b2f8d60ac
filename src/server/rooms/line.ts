import type { Socket as TcpSocket } from 'node:net'
import type { Socket } from 'socket.io'
import { LIMITS, MOST_BYTES_PER_CODE_UNIT } from '@/lib/arcade/protocol/limits'

type Transport = Socket['conn']

/** More than this left unread, and the client is better served by a fresh view than by its backlog. */
const MOST_UNREAD_BYTES = 1_000_000

/** A megabyte or about a thousand small messages a second, which is far more than any page sends. */
const MOST_LOAD_PER_WINDOW = 1_000_000
const MESSAGE_WEIGHT_BYTES = 1000
const LOAD_WINDOW_MS = 1000

const FINAL_TEXT_FRAME = 0x81
/** Engine.IO's "message", then Socket.IO's "event" in the default namespace. */
const EVENT_PREFIX = '42'

const LONGEST_PARSED = 2 * LIMITS.moveBytes

/** An event that is refused for its size just as this one would be, but costs nothing to parse. */
function standInFor(message: string): string {
  const [head = '2["unknown"'] = /^2\d{0,16}\["\w{1,16}"/.exec(message) ?? []
  const [id = '"id":null'] = /"id":"[^"\\\p{Cc}]{1,64}"/u.exec(message) ?? []
  return `${head},{${id},"data":"${' '.repeat(LIMITS.moveBytes)}"}]`
}

/** An event as JSON, encoded once however many it is sent to. */
export class Packet {
  readonly json: string
  #frame: Buffer | undefined

  constructor(event: readonly unknown[]) {
    this.json = JSON.stringify(event)
  }

  /** The whole WebSocket frame (RFC 6455, section 5.2). A server's frames are not masked, so all get the same bytes. */
  get frame(): Buffer {
    if (this.#frame) return this.#frame
    const text = EVENT_PREFIX + this.json
    const length = Buffer.byteLength(text)
    const header = length < 126 ? 2 : length < 65_536 ? 4 : 10
    const frame = Buffer.allocUnsafe(header + length)
    frame[0] = FINAL_TEXT_FRAME
    frame[1] = header === 2 ? length : header === 4 ? 126 : 127
    if (header === 4) frame.writeUInt16BE(length, 2)
    if (header === 10) frame.writeBigUInt64BE(BigInt(length), 2)
    frame.write(text, header)
    return (this.#frame = frame)
  }
}

/**
 * The way to one client. A packet goes straight onto the connection, as one write, whenever Engine.IO has nothing
 * queued before it. That skips the per-recipient work which is most of a broadcast's cost.
 */
export class Line {
  readonly #transport: Transport
  /** Undefined for a client that began by polling. */
  readonly #tcp: TcpSocket | undefined
  readonly #onOverflow: () => void
  #queuedBytes = 0
  #longestReceived = 0
  #load = 0
  #loadSince = performance.now()
  #resuming: NodeJS.Timeout | undefined

  /** It must be made as the transport opens, to see all that is queued on it. */
  constructor(transport: Transport, onOverflow: () => void) {
    this.#transport = transport
    this.#tcp = transport.transport.name === 'websocket' ? transport.request.socket : undefined
    this.#onOverflow = onOverflow
    transport.on('packet', (packet: { type: string; data?: string | Buffer }) => {
      if (packet.type !== 'message' || !packet.data) return
      this.#weigh(packet.data.length)
      if (typeof packet.data === 'string' && packet.data.length > LONGEST_PARSED)
        packet.data = standInFor(packet.data)
    })
    transport.on('flush', () => (this.#queuedBytes = 0))
    transport.on('packetCreate', ({ data }: { data?: string }) => {
      this.#queuedBytes += 1 + (data?.length ?? 0)
      this.#checkBacklog()
    })
  }

  send(packet: Packet): void {
    if (this.#transport.readyState !== 'open') return
    if (!this.#tcp?.writable || this.#queuedBytes > 0) return void this.#transport.write(`2${packet.json}`)
    if (!this.#tcp.write(packet.frame)) this.#checkBacklog()
  }

  /** False while every message has been too short to be this many bytes, which saves measuring each. */
  mayHaveSent(bytes: number): boolean {
    return this.#longestReceived * MOST_BYTES_PER_CODE_UNIT > bytes
  }

  /** Stops reading from a client that floods, whatever it sends, so that its own connection holds the backlog. */
  #weigh(bytes: number): void {
    this.#longestReceived = Math.max(this.#longestReceived, bytes)
    this.#load += bytes + MESSAGE_WEIGHT_BYTES
    if (this.#load < MOST_LOAD_PER_WINDOW) return
    const now = performance.now()
    const rest = this.#loadSince + LOAD_WINDOW_MS - now
    this.#load = 0
    this.#loadSince = now + Math.max(0, rest)
    const tcp = this.#tcp
    if (rest <= 0) return
    if (!tcp) return void this.#transport.close()
    tcp.pause()
    clearTimeout(this.#resuming)
    this.#resuming = setTimeout(() => tcp.resume(), rest).unref()
  }

  #checkBacklog(): void {
    const unread = this.#queuedBytes + (this.#tcp?.writableLength ?? 0)
    if (unread <= MOST_UNREAD_BYTES || this.#transport.readyState !== 'open') return
    this.#onOverflow()
    // Not at once: this may be the middle of a broadcast, and closing tells the room.
    process.nextTick(() => {
      this.#tcp?.destroy()
      this.#transport.close(true)
    })
  }
}
