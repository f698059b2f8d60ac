import { parentPort } from 'node:worker_threads'
import { isRefusal, refusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { GAUGE } from './gauge'
import { makePdf, type PrintJob } from './make-pdf'

export interface Order {
  job: PrintJob
  gauge: Int32Array
  language: string
}

// Any other fault ends the thread, and reaches the printer as an error.
parentPort?.on('message', ({ job, gauge, language }: Order) => {
  void makePdf(
    job,
    ({ done, total }) => {
      if (Atomics.load(gauge, GAUGE.isAbandoned))
        throw new RefusalError(refusal('ignored', phrase('Nobody is waiting for this PDF.')))
      Atomics.store(gauge, GAUGE.total, total)
      Atomics.store(gauge, GAUGE.done, done)
    },
    language,
  )
    .catch((error: unknown) =>
      isRefusal(error) ? refusal(error.code, error.message) : Promise.reject(error),
    )
    .then((reply) => parentPort?.postMessage(reply))
})
