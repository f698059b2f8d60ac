import { parentPort } from 'node:worker_threads'
import { isRefusal, refusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Progress } from '@/lib/print/fetch-pdf'
import { inLanguage } from '../translators'
import { GAUGE } from './gauge'
import { makePdf, type PrintJob } from './make-pdf'

export interface Order {
  job: PrintJob
  gauge: Int32Array
  language: string
}

// Any other fault ends the thread, and reaches the printer as an error.
parentPort?.on('message', ({ job, gauge, language }: Order) => {
  const report = ({ done, total }: Progress): void => {
    if (Atomics.load(gauge, GAUGE.isAbandoned))
      throw new RefusalError(refusal('ignored', phrase('Nobody is waiting for this PDF.')))
    Atomics.store(gauge, GAUGE.total, total)
    Atomics.store(gauge, GAUGE.done, done)
  }
  void inLanguage(language, () => makePdf(job, report))
    .catch((error: unknown) =>
      isRefusal(error) ? refusal(error.code, error.message) : Promise.reject(error),
    )
    .then((reply) => parentPort?.postMessage(reply))
})
