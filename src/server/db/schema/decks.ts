import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { DeckItem } from '@/lib/decks/deck'
import type { ColumnKit } from '../columns'

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineDeckTables(kit: ColumnKit, users: { id: AnyPgColumn }) {
  const { table, index, uniqueIndex, primaryKey, text, whole, json } = kit

  const decks = table(
    'decks',
    {
      /** Everybody in a room sees it, so knowing it opens nothing. */
      id: text('id').primaryKey(),
      userId: text('user_id')
        .notNull()
        .references(() => users.id, { onDelete: 'cascade' }),
      title: text('title').notNull(),
      updatedAt: whole('updated_at').notNull(),
      revision: whole('revision').notNull().default(0),
      /** Whoever has it can read and copy the deck. */
      shareToken: text('share_token'),
      /** These two follow from the items, so that a list of decks need not read them. */
      playable: whole('playable').notNull().default(0),
      bytes: whole('bytes').notNull().default(0),
      items: json<DeckItem[]>('items').notNull(),
    },
    (deck) => [
      index('decks_by_user').on(deck.userId),
      uniqueIndex('decks_by_share_token').on(deck.shareToken),
    ],
  )

  /** Each deck that shows a picture has its own row, so a copy outlives the original. */
  const deckPictures = table(
    'deck_pictures',
    {
      id: text('id').notNull(),
      deckId: text('deck_id')
        .notNull()
        .references(() => decks.id, { onDelete: 'cascade' }),
      /** When it was found to be on no question. */
      unusedSince: whole('unused_since'),
      /** The length of `base64`. */
      bytes: whole('bytes').notNull(),
      type: text('type').notNull(),
      base64: text('base64').notNull(),
    },
    (picture) => [
      primaryKey({ columns: [picture.id, picture.deckId] }),
      index('pictures_by_deck').on(picture.deckId),
    ],
  )

  /** The decks that their owners have put in the arcade's library. */
  const libraryDecks = table('library_decks', {
    deckId: text('deck_id')
      .primaryKey()
      .references(() => decks.id, { onDelete: 'cascade' }),
    /** Empty for none. */
    folder: text('folder').notNull(),
    /** What a search looks through, as it was at that revision of the deck. */
    revision: whole('revision').notNull(),
    words: text('words').notNull(),
  })

  return { decks, deckPictures, libraryDecks }
}
