import { once } from 'node:events'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { PACKAGE_ROOT } from './package-info'
import { Serial } from './serial'

/** Whoever sent one job tends to send another soon. */
const IDLE_MS = 30_000
const options = { resourceLimits: { maxOldGenerationSizeMb: 1024 }, execArgv: [] }

function startWorker(source: string): Worker {
  // Routes import this file in passing, and Next would otherwise bundle all of dist as possible workers.
  const built = join(/* turbopackIgnore: true */ PACKAGE_ROOT, 'dist', `${basename(source, '.ts')}.js`)
  if (!import.meta.url.endsWith('.ts')) return new Worker(/* turbopackIgnore: true */ built, options)
  // Run from the source, a thread has to load TypeScript for itself.
  const url = JSON.stringify(pathToFileURL(join(PACKAGE_ROOT, source)).href)
  return new Worker(`import('tsx/esm/api').then(({ register }) => (register(), import(${url})))`, {
    ...options,
    eval: true,
  })
}

/** Whether a job failed for want of time or memory. */
export const isOverrun = (error: unknown): boolean =>
  error instanceof Error &&
  'code' in error &&
  ['ABORT_ERR', 'ERR_WORKER_OUT_OF_MEMORY'].includes(String(error.code))

/** Does jobs one at a time off the event loop, so that they hold up no game. It runs only while there is work. */
export class Thread<Job> {
  /** The jobs that are not done, the current one included. */
  waiting = 0
  readonly #source: string
  readonly #mostMs: number
  readonly #serial = new Serial()
  #worker: Worker | undefined
  #idle: NodeJS.Timeout | undefined

  /** `source` is the worker's path in the package. scripts/lib/build.mjs has to bundle it under its own name. */
  constructor(source: string, mostSeconds: number) {
    this.#source = source
    this.#mostMs = mostSeconds * 1000
  }

  run<Reply>(job: Job): Promise<Reply> {
    this.waiting++
    return this.#serial.take(() => this.#run<Reply>(job)).finally(() => this.waiting--)
  }

  async #run<Reply>(job: Job): Promise<Reply> {
    clearTimeout(this.#idle)
    const worker = (this.#worker ??= startWorker(this.#source).on('error', () => this.#stop()))
    try {
      worker.postMessage(job)
      const [reply] = await once(worker, 'message', { signal: AbortSignal.timeout(this.#mostMs) })
      worker.unref()
      this.#idle = setTimeout(() => this.#stop(), IDLE_MS).unref()
      return reply
    } catch (error) {
      this.#stop()
      throw error
    }
  }

  #stop(): void {
    void this.#worker?.terminate()
    this.#worker = undefined
  }
}
