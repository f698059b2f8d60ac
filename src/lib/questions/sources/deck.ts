import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { flawOf, UNTITLED, type Deck, type DeckItem } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'
import { cardsOf, shuffled } from './cards'
import { toQuestion } from './items'
import type { Asking, Drawn, Shelf } from './shelf'

export const NO_DECK: Refusal = refusal(
  'not-found',
  phrase('That deck has been deleted, or is not yours. Pick another.'),
)

function takeFinished(items: Iterable<DeckItem>, count: number): DeckItem[] {
  const taken: DeckItem[] = []
  for (const item of items) if (!flawOf(item) && taken.push(item) === count) break
  return taken
}

export function fromDeck(
  id: string,
  { title, items }: Deck,
  { random }: Shelf,
  asking: Asking,
): Drawn | Refusal {
  const { count, shuffles, answerBy = 'choose', suits } = asking
  const drawn = takeFinished(shuffles ? shuffled(items, random) : items, suits ? 2 * count : count)
  if (drawn.length === 0) return refusal('against-rules', phrase('That deck has no finished questions yet.'))
  const cards = cardsOf(items, drawn, random)
  const about = { subject: `deck:${id}`, title: title.trim() || UNTITLED }
  return { title, questions: drawn.map((item) => ({ ...toQuestion(item, cards, answerBy, random), about })) }
}
