import { createHash, timingSafeEqual } from 'node:crypto'
import type { Registry } from 'prom-client'

const digest = (text: string): Buffer => createHash('sha256').update(text).digest()

const COUNTS = {
  entries: ['abacade_entries_total', 'Log entries stored.'],
  commits: ['abacade_commits_total', 'Transactions that stored entries.'],
  commitSeconds: ['abacade_commit_seconds_total', 'Time spent storing entries.'],
  failedCommits: ['abacade_failed_commits_total', 'Transactions of entries that failed.'],
  refusals: ['abacade_refusals_total', 'Moves, commands and signals refused.'],
  droppedSockets: ['abacade_dropped_sockets_total', 'Sockets closed because they did not read.'],
} as const

const LEVELS = {
  rooms: ['abacade_rooms', 'Rooms in memory.'],
  sockets: ['abacade_sockets', 'Open sockets.'],
} as const

/** Plain numbers that cost a move nothing. Prometheus's client is only loaded when somebody scrapes them. */
export class Metrics {
  readonly counts: Record<keyof typeof COUNTS, number> = {
    entries: 0,
    commits: 0,
    commitSeconds: 0,
    failedCommits: 0,
    refusals: 0,
    droppedSockets: 0,
  }
  readonly levels: Record<keyof typeof LEVELS, () => number> = { rooms: () => 0, sockets: () => 0 }
  readonly #token: string | undefined
  #registry: Promise<Registry> | undefined

  constructor(token: string | undefined) {
    this.#token = token
  }

  /** Null unless a token is set and the header bears it. */
  async scrape(authorization: string | null): Promise<Response | null> {
    if (!this.#token || !timingSafeEqual(digest(authorization ?? ''), digest(`Bearer ${this.#token}`)))
      return null
    const registry = await (this.#registry ??= this.#register())
    return new Response(await registry.metrics(), { headers: { 'content-type': registry.contentType } })
  }

  async #register(): Promise<Registry> {
    const { Registry, Counter, Gauge, collectDefaultMetrics } = await import('prom-client')
    const registry = new Registry()
    collectDefaultMetrics({ register: registry })
    const counts: Record<string, number> = this.counts
    const levels: Record<string, () => number> = this.levels
    for (const [key, [name, help]] of Object.entries(COUNTS)) {
      new Counter({
        name,
        help,
        registers: [registry],
        collect() {
          this.reset()
          this.inc(counts[key])
        },
      })
    }
    for (const [key, [name, help]] of Object.entries(LEVELS)) {
      new Gauge({
        name,
        help,
        registers: [registry],
        collect() {
          this.set(levels[key]?.() ?? 0)
        },
      })
    }
    return registry
  }
}
