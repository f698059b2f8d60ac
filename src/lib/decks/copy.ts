import { LIMITS } from '@/lib/arcade/protocol/limits'
import { UNTITLED, type Deck, type DeckFile } from './deck'

const MARK = ' (copy)'

/** Its pictures are stored already, so it brings none. */
export function copyOf({ title, items }: Deck): DeckFile {
  return {
    title: (title || UNTITLED).slice(0, LIMITS.deckTitleLength - MARK.length) + MARK,
    items,
    pictures: {},
  }
}
