import type { Logger } from 'pino'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, refusal, SERVER_ERROR, type Refusal } from '@/lib/arcade/protocol/refusal'
import { currentLanguage } from '@/lib/language/current'
import { phrase } from '@/lib/language/phrase'
import type { Pdf, PrintLine } from '@/lib/print/fetch-pdf'
import { FONT_NAMES, SLICED_FONTS } from '@/lib/print/fonts'
import { isOverrun, Thread } from '../thread'
import { readFont, readPart, readStyleSheet } from './font-files'
import { GAUGE, newGauge } from './gauge'
import type { PrintJob } from './make-pdf'
import type { Order } from './print-worker'

const PROGRESS_MS = 200
const TOO_HARD = refusal(
  'too-large',
  phrase('That PDF needs more than {pdfSeconds} seconds or 1 GB of memory. Print fewer pages at a time.', {
    pdfSeconds: LIMITS.pdfSeconds,
  }),
)
const BUSY = refusal('too-fast', phrase('Other PDFs are waiting to be made. Try again in a moment.'))
/** Neither compression nor nginx may hold the progress back. */
const UNBUFFERED = {
  'content-type': 'application/octet-stream',
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
}

/** Makes PDFs on a thread of their own, so that a long one holds up no game. */
export class Printer {
  readonly #thread = new Thread<Order>('src/server/print/print-worker.ts', LIMITS.pdfSeconds)
  /** Who asked for each job that is not done. */
  readonly #askers: string[] = []
  readonly #log: Logger

  constructor(log: Logger) {
    this.#log = log
  }

  /** The progress and then the file, in one response that `fetchPdf` reads. No other server need know of it. */
  print(job: PrintJob, userId: string): Response | Refusal {
    const own = this.#askers.filter((asker) => asker === userId)
    if (this.#askers.length >= LIMITS.waitingPdfs || own.length >= LIMITS.waitingPdfsPerUser) return BUSY
    const [gauge, language] = [newGauge(), currentLanguage()]
    const read = (place: number): number => Atomics.load(gauge, place)
    let timer: NodeJS.Timeout | undefined
    const body = new ReadableStream<Uint8Array>({
      start: (stream) => {
        const say = (line: PrintLine): void => stream.enqueue(Buffer.from(`${JSON.stringify(line)}\n`))
        const report = (): void => say({ done: read(GAUGE.done), total: read(GAUGE.total) })
        timer = setInterval(report, PROGRESS_MS)
        void this.#make({ job, gauge, language }, userId).then((pdf) => {
          clearInterval(timer)
          if (read(GAUGE.isAbandoned)) return
          report()
          say(isRefusal(pdf) ? pdf : { length: pdf.bytes.length, notes: pdf.notes })
          if (!isRefusal(pdf)) stream.enqueue(pdf.bytes)
          stream.close()
        })
      },
      cancel() {
        clearInterval(timer)
        Atomics.store(gauge, GAUGE.isAbandoned, 1)
      },
    })
    return new Response(body, { headers: UNBUFFERED })
  }

  /** A font's file, for the preview and for a device that lacks it. */
  async font(name: string): Promise<Response | Refusal> {
    const font = FONT_NAMES.find((known) => known === name)
    const styles = readStyleSheet(name)
    const bytes = font ? await readFont(font) : (styles ?? readPart(name))
    if (!bytes) return refusal('not-found', phrase('There is no such font.'))
    const type = font
      ? 'font/ttf'
      : styles
        ? 'text/css'
        : name in SLICED_FONTS
          ? 'application/json'
          : 'font/woff2'
    const headers = { 'content-type': type, 'cache-control': 'public, max-age=604800' }
    return new Response(bytes, { headers })
  }

  async #make(order: Order, userId: string): Promise<Pdf | Refusal> {
    this.#askers.push(userId)
    try {
      return await this.#thread.run<Pdf | Refusal>(order)
    } catch (err) {
      if (isOverrun(err)) return TOO_HARD
      this.#log.error({ err, kind: order.job.kind }, 'A PDF could not be made')
      return SERVER_ERROR
    } finally {
      this.#askers.splice(this.#askers.indexOf(userId), 1)
    }
  }
}
