import type { Socket as TcpSocket } from 'node:net'
import type { Socket } from 'socket.io'
import { LIMITS, MOST_BYTES_PER_CODE_UNIT } from '@/lib/arcade/protocol/limits'
import { pack, type Seats } from '@/lib/arcade/protocol/packing'

type Transport = Socket['conn']

/** More than this left unread, and the client is better served by a fresh view than by its backlog. */
const MOST_UNREAD_BYTES = 1_000_000

/** A megabyte or about a thousand small messages a second, which is far more than any page sends. */
const MOST_LOAD_PER_WINDOW = 1_000_000
const MESSAGE_WEIGHT_BYTES = 1000
const LOAD_WINDOW_MS = 1000

const FINAL_TEXT_FRAME = 0x81
const FINAL_BINARY_FRAME = 0x82
const ENGINE_MESSAGE = '4'
/** In the default namespace. */
const SOCKET_EVENT = '2'

const LONGEST_PARSED = 2 * LIMITS.moveBytes

/** An event that is refused for its size just as this one would be, but costs nothing to parse. */
function standInFor(message: string): string {
  const [head = '2["unknown"'] = /^2\d{0,16}\["\w{1,16}"/.exec(message) ?? []
  const [id = '"id":null'] = /"id":"[^"\\\p{Cc}]{1,64}"/u.exec(message) ?? []
  return `${head},{${id},"data":"${' '.repeat(LIMITS.moveBytes)}"}]`
}

/** The whole WebSocket frame (RFC 6455, section 5.2) for so many bytes, which have yet to be put at its end. */
function frameFor(type: number, length: number): Buffer {
  const header = length < 126 ? 2 : length < 65_536 ? 4 : 10
  const frame = Buffer.allocUnsafe(header + length)
  frame[0] = type
  frame[1] = header === 2 ? length : header === 4 ? 126 : 127
  if (header === 4) frame.writeUInt16BE(length, 2)
  if (header === 10) frame.writeBigUInt64BE(BigInt(length), 2)
  return frame
}

/** An event in one encoding. A server's frames are not masked, so all get the same bytes. */
interface Encoded {
  message(): string | Buffer
  frame: Buffer
}

function asText(event: readonly unknown[]): Encoded {
  const message = SOCKET_EVENT + JSON.stringify(event)
  const length = 1 + Buffer.byteLength(message)
  const frame = frameFor(FINAL_TEXT_FRAME, length)
  frame.write(ENGINE_MESSAGE + message, frame.length - length)
  return { message: () => message, frame }
}

function asBytes(event: readonly unknown[], seats: Seats): Encoded {
  const bytes = pack(event, seats)
  const frame = frameFor(FINAL_BINARY_FRAME, bytes.length)
  const start = frame.length - bytes.length
  frame.set(bytes, start)
  return { message: () => frame.subarray(start), frame }
}

/** An event, encoded once however many it is sent to. With the seats that its readers know of, it can be packed. */
export class Packet {
  readonly #event: readonly unknown[]
  readonly #seats: Seats | undefined
  #text: Encoded | undefined
  #bytes: Encoded | undefined

  constructor(event: readonly unknown[], seats?: Seats) {
    this.#event = event
    this.#seats = seats
  }

  encoded(isPacked: boolean): Encoded {
    if (isPacked && this.#seats) return (this.#bytes ??= asBytes(this.#event, this.#seats))
    return (this.#text ??= asText(this.#event))
  }
}

/**
 * The way to one client. A packet goes straight onto the connection, as one write, whenever Engine.IO has nothing
 * queued before it. That skips the per-recipient work which is most of a broadcast's cost.
 */
export class Line {
  /** The client has asked for packed events. */
  isPacked = false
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
    const { message, frame } = packet.encoded(this.isPacked)
    if (!this.#tcp?.writable || this.#queuedBytes > 0) return void this.#transport.write(message())
    if (!this.#tcp.write(frame)) this.#checkBacklog()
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
