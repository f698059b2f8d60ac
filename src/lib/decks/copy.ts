import { LIMITS } from '@/lib/arcade/protocol/limits'
import { t, worded } from '@/lib/language/words'
import { UNTITLED, type Deck, type DeckFile } from './deck'

/** Its pictures are stored already, so it brings none. */
export function copyOf({ title, items }: Deck): DeckFile {
  const mark = ` ${t('(copy)')}`
  return {
    title: (title || worded(UNTITLED)).slice(0, LIMITS.deckTitleLength - mark.length) + mark,
    items,
    pictures: {},
  }
}
