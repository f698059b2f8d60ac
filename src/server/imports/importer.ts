import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { CardOptions } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import { jsonResponse } from '../responses/json-stream'
import { isOverrun, Thread } from '../thread'
import type { Job } from './import-worker'

const TOO_HARD = refusal(
  'too-large',
  phrase(
    'That file needs more than {importSeconds} seconds or 1 GB of memory to read. Copy the rows that you need to a new one.',
    { importSeconds: LIMITS.importSeconds },
  ),
)
const BUSY = refusal(
  'too-fast',
  phrase('{waitingImports} files are waiting to be read. Try again in a moment.', {
    waitingImports: LIMITS.waitingImports,
  }),
)

/** Reads uploaded files on a thread of their own, so that a big one holds up no game. */
export class Importer {
  readonly #thread = new Thread<Job>('src/server/imports/import-worker.ts', LIMITS.importSeconds)

  readDeck(bytes: Uint8Array, options: CardOptions): Promise<Response | Refusal> {
    return this.#read({ kind: 'deck', bytes, options })
  }

  readRoster(bytes: Uint8Array): Promise<Response | Refusal> {
    return this.#read({ kind: 'roster', bytes })
  }

  async #read(job: Job): Promise<Response | Refusal> {
    if (this.#thread.waiting >= LIMITS.waitingImports) return BUSY
    const reply = await this.#thread
      .run<Uint8Array | Refusal>(job)
      .catch((error: unknown) => (isOverrun(error) ? TOO_HARD : Promise.reject(error)))
    return isRefusal(reply) ? reply : jsonResponse(reply)
  }
}
