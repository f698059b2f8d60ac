import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { layOutDeckCards, type DeckCards } from '@/lib/cards/deck-cards'
import type { FlashcardSettings } from '@/lib/cards/flashcard-settings'
import { layOutFlashcards } from '@/lib/cards/flashcards'
import { layOutQuestionCards, type QuestionCardSettings } from '@/lib/cards/question-cards'
import type { ReportRow } from '@/lib/classes/groups'
import { currentLanguage } from '@/lib/language/current'
import type { Pdf, Progress } from '@/lib/print/fetch-pdf'
import { numbered, type QuestionSet } from '@/lib/print/printed-questions'
import type { Printout } from '@/lib/print/shapes'
import { Typesetter } from '@/lib/print/typesetter'
import { classSheetsOf, type ClassSheetSettings } from '@/lib/worksheets/class-sheets'
import { checkFit, layOutBooklet, type Booklet } from '@/lib/worksheets/pages'
import { layOutQuestionSheet, type QuestionSheetSettings } from '@/lib/worksheets/question-sheet'
import type { WorksheetSettings } from '@/lib/worksheets/settings'
import { worksheetOf } from '@/lib/worksheets/worksheet'
import { readFont, readPart } from './font-files'
import { linearize } from './linearize'
import { writePdf } from './write-pdf'

/** Everything that can be printed, as plain data that has been validated. */
export type PrintJob = { linearize?: boolean } & (
  | { kind: 'flashcards'; settings: FlashcardSettings }
  | { kind: 'deck'; cards: DeckCards }
  | { kind: 'question-cards'; set: QuestionSet; settings: QuestionCardSettings }
  | { kind: 'question-sheet'; set: QuestionSet; settings: QuestionSheetSettings }
  | { kind: 'worksheet'; settings: WorksheetSettings; date: string }
  | { kind: 'class-sheets'; settings: ClassSheetSettings; report: ReportRow[] }
)

/** Whether problems fit is known only once they are made, which is work for this thread. */
function layOutIfItFits(booklet: Booklet, date: string, type: Typesetter): Printout {
  const refused = checkFit(booklet)
  if (refused) throw new RefusalError(refused)
  return layOutBooklet(booklet, date, type)
}

function layOut(job: PrintJob, type: Typesetter): Printout {
  switch (job.kind) {
    case 'flashcards':
      return layOutFlashcards(job.settings, type)
    case 'deck':
      return layOutDeckCards(job.cards, type)
    case 'question-cards':
      return layOutQuestionCards(job.set.title, numbered(job.set.questions), job.settings, type)
    case 'question-sheet':
      return layOutQuestionSheet(job.set, job.settings, type)
    case 'worksheet':
      return layOutIfItFits(worksheetOf(job.settings), job.date, type)
    case 'class-sheets':
      return layOutIfItFits(classSheetsOf(job.report, job.settings), job.settings.date, type)
  }
}

let typesetter: Typesetter | undefined

/** Takes the thread for as long as it lasts, so a server calls it through `Printer`. */
export async function makePdf(
  job: PrintJob,
  onProgress?: (progress: Progress) => void,
): Promise<Pdf & { pageCount: number }> {
  const language = currentLanguage()
  if (typesetter?.language !== language) typesetter = await Typesetter.load(readFont, readPart, language)
  const printout = layOut(job, typesetter)
  const pdf = {
    bytes: new Uint8Array(await writePdf(printout, typesetter, onProgress)),
    notes: printout.notes,
  }
  return { ...(job.linearize ? await linearize(pdf) : pdf), pageCount: printout.pageCount }
}
