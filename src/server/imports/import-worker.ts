import { parentPort } from 'node:worker_threads'
import { isRefusal, refusal } from '@/lib/arcade/protocol/refusal'
import type { CardOptions } from '@/lib/decks/reading'
import { readDeck } from './decks/read-deck'
import { readRoster } from './rosters/read-roster'

export type Job = { bytes: Uint8Array } & ({ kind: 'roster' } | { kind: 'deck'; options: CardOptions })

// Any other fault ends the thread, and reaches the importer as an error.
parentPort?.on('message', (job: Job) => {
  const reading = job.kind === 'deck' ? readDeck(job.bytes, job.options) : readRoster(job.bytes)
  void reading
    // As bytes, a big reading crosses to the main thread without holding it up.
    .then((read) => new TextEncoder().encode(JSON.stringify(read)))
    .catch((error: unknown) =>
      isRefusal(error) ? refusal(error.code, error.message) : Promise.reject(error),
    )
    .then((reply) => parentPort?.postMessage(reply))
})
