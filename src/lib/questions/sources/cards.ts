import type { Random } from '@/lib/arcade/game/random'
import { filled, type DeckItem } from '@/lib/decks/deck'
import { alternativesIn, gist } from '../marking'

const BORROWED = 3
const MOST_ACCEPTED = 12
/** How many cards are looked at for one question's wrong choices. */
const CANDIDATES = 40
/** How many right answers one game compares with those, shared out among its prompts. */
const MOST_COMPARED = 4000
/** Nobody types a longer answer, and folding its accents would be most of a deal's work. */
const LONGEST_TYPED = 60

/** What a two-sided card needs from the rest of its deck. */
export interface Cards {
  /** What its prompt has for an answer on any card, its own first. */
  accepted(card: DeckItem): string[]
  /** Other cards' answers, but none that is right for this one. */
  borrow(card: DeckItem): string[]
}

/** A typed answer cannot tell "Paris" from "paris", and a pupil should not have to either. */
export const loosely = (text: string): string =>
  text.length > LONGEST_TYPED ? text.toLowerCase() : gist(text, true)

/** A card that says "big / large" must not be offered "large" as a wrong choice. */
const meaningsOf = (text: string): string[] =>
  [text, ...(text.length > LONGEST_TYPED ? [] : alternativesIn(text))].map(loosely)

const frontOf = ({ picture, prompt }: DeckItem): string => `${picture ?? ''} ${prompt.trim().toLowerCase()}`

/** In a random order, at a cost that goes by how many are taken and not by how many there are. */
export function* shuffled<Item>(items: readonly Item[], random: Random): Generator<Item> {
  const moved = new Map<number, number>()
  for (let last = items.length - 1; last >= 0; last--) {
    const place = random.int(0, last)
    const item = items[moved.get(place) ?? place]
    moved.set(place, moved.get(last) ?? last)
    if (item !== undefined) yield item
  }
}

/** Goes through the deck once, for all the cards among `drawn`. */
export function cardsOf(items: DeckItem[], drawn: DeckItem[], random: Random): Cards {
  const isCard = ({ kind }: DeckItem): boolean => kind === 'card'
  const answers = new Map(drawn.filter(isCard).map((card) => [frontOf(card), new Set<string>()]))
  const share = MOST_COMPARED / answers.size
  const cards = items.filter(
    (item) => answers.size > 0 && isCard(item) && (item.picture !== null || item.prompt.trim() !== ''),
  )
  for (const card of cards) {
    const known = answers.get(frontOf(card))
    if (known && known.size <= share) for (const text of filled(card.answers)) known.add(text)
  }
  const compared = new Map(
    [...answers].map(([front, known]) => [
      front,
      known.size <= share && new Set([...known].flatMap(meaningsOf)),
    ]),
  )

  return {
    accepted: (card) =>
      [...new Set([...filled(card.answers), ...(answers.get(frontOf(card)) ?? [])])].slice(0, MOST_ACCEPTED),

    borrow(card) {
      const right = compared.get(frontOf(card))
      // With answers left unread, any borrowed one could be right too.
      if (!right) return []
      const borrowed = new Map<string, string>()
      let looked = 0
      for (const other of shuffled(cards, random)) {
        const [text = ''] = filled(other.answers)
        const meanings = meaningsOf(text)
        if (text && !meanings.some((meaning) => right.has(meaning))) borrowed.set(meanings[0] ?? '', text)
        if (borrowed.size === BORROWED || ++looked === CANDIDATES) break
      }
      return [...borrowed.values()]
    },
  }
}
