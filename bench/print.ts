import { parseFlashcards } from '@/lib/cards/flashcard-settings'
import { newWorksheet } from '@/lib/worksheets/settings'
import { makePdf, type PrintJob } from '@/server/print/make-pdf'

const TARGET = 12
const RUNS = 15

/** Jobs whose pages are all alike, so that only their number differs. */
const JOBS: Record<string, (pages: number) => PrintJob> = {
  flashcards(pages) {
    const parsed = parseFlashcards({ range: `100-${99 + 3 * pages}`, show_cut_marks: true })
    if (!parsed.ok) throw new Error(parsed.message)
    return { kind: 'flashcards', settings: parsed.value }
  },
  worksheet: (pages) => ({
    kind: 'worksheet',
    settings: { ...newWorksheet(), operator: 'mixed', seed: 1, pages },
    date: '',
  }),
}

async function cpuMs(job: PrintJob, pages: number): Promise<number> {
  const began = process.cpuUsage()
  const { pageCount } = await makePdf(job)
  const { user, system } = process.cpuUsage(began)
  if (pageCount !== pages) throw new Error(`A job of ${pages} pages made ${pageCount}.`)
  return (user + system) / 1000
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN

/** The median processor time of a PDF of 100 pages against one of 10, made turn about. */
export async function printCost(): Promise<object[]> {
  const rows = []
  for (const [name, jobOf] of Object.entries(JOBS)) {
    const [short, long]: [number[], number[]] = [[], []]
    for (let run = 0; run < RUNS; run++) {
      short.push(await cpuMs(jobOf(10), 10))
      long.push(await cpuMs(jobOf(100), 100))
    }
    const times = median(long) / median(short)
    rows.push({
      name,
      msFor10: Math.round(median(short)),
      msFor100: Math.round(median(long)),
      times: Number(times.toFixed(1)),
      isMet: times <= TARGET,
    })
  }
  return rows
}
