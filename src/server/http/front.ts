import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { refusal, REFUSAL_STATUS } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Settings } from '../settings'
import { passGate } from './gate'
import type { Pages } from './next-pages'

/** Longer than browsers and proxies keep an idle connection, so that none is closed as it is being used again. */
const KEEP_ALIVE_MS = 65_000
/** How long a request that is under way gets to finish when the server stops. */
const LONGEST_FAREWELL_MS = 5000

const RESTORING = refusal(
  'offline',
  phrase('The arcade is being restored from a backup. It will be back in a moment.'),
)

function turnAway({ headers }: IncomingMessage, response: ServerResponse): void {
  const isPage = headers.accept?.includes('text/html')
  const asPage = { 'content-type': 'text/plain; charset=utf-8', refresh: '3' }
  response
    .writeHead(REFUSAL_STATUS[RESTORING.code], isPage ? asPage : { 'content-type': 'application/json' })
    .end(isPage ? RESTORING.message : JSON.stringify(RESTORING))
}

/** The port, which stays open while what is behind it is stopped and started again. */
export class Front {
  readonly http: Server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS })
  readonly #answering = new Set<ServerResponse>()
  #behind: Server | null = null

  constructor() {
    this.http.on('request', (request, response) => {
      if (!this.#behind?.emit('request', request, response)) turnAway(request, response)
    })
    this.http.on('upgrade', (request, socket, head) => {
      if (!this.#behind?.emit('upgrade', request, socket, head)) socket.destroy()
    })
  }

  /** Lets requests through to the pages. Returns a server that never listens, for Socket.IO to attach itself to. */
  open(starting: Promise<Pages>, settings: Settings): Server {
    const behind = (this.#behind = createServer())
    behind.on('request', (request, response) => {
      this.#answering.add(response.once('close', () => this.#answering.delete(response)))
      if (passGate(request, response, settings)) void starting.then(({ handle }) => handle(request, response))
    })
    behind.on('upgrade', (request, socket, head) => {
      if (!request.url?.startsWith('/_next/')) return
      socket.on('error', () => socket.destroy())
      void starting.then(({ upgrade }) => (upgrade ? upgrade(request, socket, head) : socket.destroy()))
    })
    return behind
  }

  shut(): void {
    this.#behind = null
  }

  async finishAnswers(): Promise<void> {
    const answered = Promise.allSettled([...this.#answering].map((response) => once(response, 'close')))
    await Promise.race([answered, sleep(LONGEST_FAREWELL_MS, null, { ref: false })])
  }
}
