import { layOutDeckCards, type DeckCards } from '@/lib/cards/deck-cards'
import type { FlashcardSettings } from '@/lib/cards/flashcard-settings'
import { layOutFlashcards } from '@/lib/cards/flashcards'
import type { Pdf, Progress } from '@/lib/print/fetch-pdf'
import type { Printout } from '@/lib/print/shapes'
import { Typesetter } from '@/lib/print/typesetter'
import { readFont } from './font-files'
import { linearize } from './linearize'
import { writePdf } from './write-pdf'

/** Everything that can be printed, as plain data that has been validated. */
export type PrintJob = { linearize?: boolean } & (
  { kind: 'flashcards'; settings: FlashcardSettings } | { kind: 'deck'; cards: DeckCards }
)

function layOut(job: PrintJob, type: Typesetter): Printout {
  switch (job.kind) {
    case 'flashcards':
      return layOutFlashcards(job.settings, type)
    case 'deck':
      return layOutDeckCards(job.cards, type)
  }
}

let typesetter: Typesetter | undefined

/** Takes the thread for as long as it lasts, so a server calls it through `Printer`. */
export async function makePdf(
  job: PrintJob,
  onProgress?: (progress: Progress) => void,
): Promise<Pdf & { pageCount: number }> {
  typesetter ??= await Typesetter.load(readFont)
  const printout = layOut(job, typesetter)
  const pdf = {
    bytes: new Uint8Array(await writePdf(printout, typesetter, onProgress)),
    notes: printout.notes,
  }
  return { ...(job.linearize ? await linearize(pdf) : pdf), pageCount: printout.pageCount }
}
