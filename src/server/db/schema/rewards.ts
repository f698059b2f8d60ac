import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { Thing } from '@/lib/rewards/things'
import type { ColumnKit } from '../columns'

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineRewardTables(kit: ColumnKit, players: { id: AnyPgColumn }) {
  const { table, index, primaryKey, text, whole } = kit
  const playerId = () =>
    text('player_id')
      .notNull()
      .references(() => players.id, { onDelete: 'cascade' })

  /** The most right answers that a sheet has had. It outlives the sheet, so that no star is ever taken back. */
  const earnings = table(
    'earnings',
    {
      playerId: playerId(),
      sheetId: text('sheet_id').notNull(),
      at: whole('at').notNull(),
      stars: whole('stars').notNull(),
    },
    (row) => [
      primaryKey({ columns: [row.playerId, row.sheetId] }),
      index('earnings_by_time').on(row.playerId, row.at),
    ],
  )

  /** The key is what makes a thing cost its price once. */
  const purchases = table(
    'purchases',
    { playerId: playerId(), thing: text('thing').$type<Thing>().notNull(), price: whole('price').notNull() },
    (row) => [primaryKey({ columns: [row.playerId, row.thing] })],
  )

  return { earnings, purchases }
}
