import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { ColumnKit } from '../columns'

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineSupplyTables(kit: ColumnKit, players: { id: AnyPgColumn }) {
  const { table, primaryKey, text, json } = kit

  /** What a game keeps about a player between days, such as the words that are due. */
  const gameNotes = table(
    'game_notes',
    {
      playerId: text('player_id')
        .notNull()
        .references(() => players.id, { onDelete: 'cascade' }),
      game: text('game').notNull(),
      notes: json<unknown>('notes').notNull(),
    },
    (row) => [primaryKey({ columns: [row.playerId, row.game] })],
  )

  return { gameNotes }
}
