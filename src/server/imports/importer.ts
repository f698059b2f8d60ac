import { once } from 'node:events'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { CardOptions } from '@/lib/decks/reading'
import { PACKAGE_ROOT } from '../package-info'
import { Turns } from '../turns'
import type { Job } from './import-worker'

/** A teacher who corrects a preview sends the file again soon. */
const IDLE_MS = 30_000
const resourceLimits = { maxOldGenerationSizeMb: 1024 }
const TOO_HARD = refusal(
  'too-large',
  `That file needs more than ${LIMITS.importSeconds} seconds or 1 GB of memory to read. Copy the rows that you need to a new one.`,
)
const BUSY = refusal(
  'too-fast',
  `${LIMITS.waitingImports} files are waiting to be read. Try again in a moment.`,
)

function startWorker(): Worker {
  if (!import.meta.url.endsWith('.ts'))
    return new Worker(join(PACKAGE_ROOT, 'dist/import-worker.js'), { resourceLimits, execArgv: [] })
  // Run from the source, a thread has to load TypeScript for itself.
  const source = JSON.stringify(join(PACKAGE_ROOT, 'src/server/imports/import-worker.ts'))
  return new Worker(`require('tsx/cjs'); require(${source})`, { eval: true, resourceLimits, execArgv: [] })
}

const isOverrun = (error: unknown): boolean =>
  error instanceof Error &&
  'code' in error &&
  ['ABORT_ERR', 'ERR_WORKER_OUT_OF_MEMORY'].includes(String(error.code))

/** Reads uploaded files one at a time on a thread of their own, so that a big one holds up no game. */
export class Importer {
  readonly #turns = new Turns()
  #waiting = 0
  #worker: Worker | undefined
  #idle: NodeJS.Timeout | undefined

  readDeck(bytes: Uint8Array, options: CardOptions): Promise<Response | Refusal> {
    return this.#queue({ kind: 'deck', bytes, options })
  }

  readRoster(bytes: Uint8Array): Promise<Response | Refusal> {
    return this.#queue({ kind: 'roster', bytes })
  }

  async #queue(job: Job): Promise<Response | Refusal> {
    if (this.#waiting >= LIMITS.waitingImports) return BUSY
    this.#waiting++
    return this.#turns.take(() => this.#run(job)).finally(() => this.#waiting--)
  }

  async #run(job: Job): Promise<Response | Refusal> {
    clearTimeout(this.#idle)
    const worker = (this.#worker ??= startWorker().on('error', () => this.#stop()))
    try {
      worker.postMessage(job)
      const [reply] = await once(worker, 'message', {
        signal: AbortSignal.timeout(LIMITS.importSeconds * 1000),
      })
      worker.unref()
      this.#idle = setTimeout(() => this.#stop(), IDLE_MS).unref()
      const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' }
      return isRefusal(reply) ? reply : new Response(reply, { headers })
    } catch (error) {
      this.#stop()
      if (isOverrun(error)) return TOO_HARD
      throw error
    }
  }

  #stop(): void {
    void this.#worker?.terminate()
    this.#worker = undefined
  }
}
