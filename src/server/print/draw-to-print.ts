import { Random } from '@/lib/arcade/game/random'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { UNTITLED } from '@/lib/decks/deck'
import type { Draw, QuestionSet } from '@/lib/print/printed-questions'
import { questionSchema } from '@/lib/questions/question'
import { partsOf } from '@/lib/questions/source-parts'
import { drawQuestions } from '@/lib/questions/sources/draw'
import type { Supplies } from '../supplies/supplies'

const NO_REVIEW = refusal(
  'bad-settings',
  "What was missed is each pupil's own, so it cannot be printed. Pick a topic or a deck.",
)

/** Only from this user's own decks. */
export async function drawToPrint(
  supplies: Supplies,
  { source, seed, ...asking }: Draw,
  userId: string,
): Promise<QuestionSet | Refusal> {
  if (partsOf(source).some(({ kind }) => kind === 'review')) return NO_REVIEW
  const drawn = await supplies.withShelf(source, { userIds: [userId], playerIds: [] }, (shelf) =>
    drawQuestions(source, { ...shelf, random: new Random(String(seed)) }, asking),
  )
  if (isRefusal(drawn)) return drawn
  return {
    title: drawn.title.trim() || UNTITLED,
    questions: drawn.questions.map((question) => questionSchema.parse(question)),
  }
}
