import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { DeckItem } from '@/lib/decks/deck'
import type { ColumnKit } from '../db/columns'

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineDeckTables(kit: ColumnKit, users: { id: AnyPgColumn }) {
  const { table, index, text, whole, json } = kit

  const decks = table(
    'decks',
    {
      /** Everybody in a room sees it, so knowing it opens nothing. */
      id: text('id').primaryKey(),
      userId: text('user_id')
        .notNull()
        .references(() => users.id, { onDelete: 'cascade' }),
      title: text('title').notNull(),
      items: json<DeckItem[]>('items').notNull(),
      updatedAt: whole('updated_at').notNull(),
    },
    (deck) => [index('decks_by_user').on(deck.userId)],
  )

  return { decks }
}
