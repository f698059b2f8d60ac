import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { ColumnKit } from '../columns'

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineWorksheetTables(kit: ColumnKit, users: { id: AnyPgColumn }) {
  const { table, index, text, whole } = kit

  const worksheetLinks = table(
    'worksheet_links',
    {
      id: text('id').primaryKey(),
      userId: text('user_id')
        .notNull()
        .references(() => users.id, { onDelete: 'cascade' }),
      /** Every setting as JSON, with the seed and the generator's name and version. Never changed. */
      settings: text('settings').notNull(),
      createdAt: whole('created_at').notNull(),
    },
    (link) => [index('worksheet_links_by_user').on(link.userId)],
  )

  return { worksheetLinks }
}
