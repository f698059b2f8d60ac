import { Random } from '@/lib/arcade/game/random'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { UNTITLED, type Deck } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'
import { worded } from '@/lib/language/words'
import type { Draw, QuestionSet } from '@/lib/print/printed-questions'
import { questionSchema } from '@/lib/questions/question'
import { decksIn, partsOf } from '@/lib/questions/source-parts'
import { drawQuestions } from '@/lib/questions/sources/draw'
import type { Supplies } from '../supplies/supplies'

/** So that six large decks need not be in memory together. */
const ITEMS_OF_DECK = 1000
const NO_REVIEW = refusal(
  'bad-settings',
  phrase("What was missed is each pupil's own, so it cannot be printed. Pick a topic or a deck."),
)

/** Only from this user's own decks. */
export async function drawToPrint(
  supplies: Supplies,
  { source, seed, ...asking }: Draw,
  userId: string,
): Promise<QuestionSet | Refusal> {
  if (partsOf(source).some(({ kind }) => kind === 'review')) return NO_REVIEW
  const random = new Random(String(seed))
  const decks: Record<string, Deck> = {}
  // One at a time: `withShelf` would thin out the decks of a mix by chance, and not by the seed.
  for (const id of decksIn(source)) {
    const deck = await supplies.withShelf(
      { kind: 'deck', id },
      { userIds: [userId], playerIds: [] },
      (shelf) => {
        const { title = '', items = [] } = shelf.decks?.[id] ?? {}
        return {
          title,
          items: asking.shuffles ? random.sample(items, ITEMS_OF_DECK) : items.slice(0, ITEMS_OF_DECK),
        }
      },
    )
    if (isRefusal(deck)) return deck
    decks[id] = deck
  }
  const drawn = drawQuestions(source, { random, decks }, asking)
  if (isRefusal(drawn)) return drawn
  return {
    title: drawn.title.trim() || worded(UNTITLED),
    questions: drawn.questions.map((question) => questionSchema.parse(question)),
  }
}
