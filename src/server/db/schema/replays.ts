import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { Entry } from '@/lib/arcade/engine/entry'
import type { ColumnKit } from '../columns'

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineReplayTables(kit: ColumnKit, users: { id: AnyPgColumn }) {
  const { table, index, text, whole, json } = kit

  /** A finished game's log. It outlives its room. */
  const replays = table(
    'replays',
    {
      id: text('id').primaryKey(),
      game: text('game').notNull(),
      version: whole('version').notNull(),
      /** Such as its deck's. */
      title: text('title'),
      finishedAt: whole('finished_at').notNull(),
      /** The one user who may open it. Without one, anybody with the link may. */
      onlyFor: text('only_for').references(() => users.id, { onDelete: 'cascade' }),
      /** Those whose names it holds, with a space after each. A comma adds who they were on a second device. */
      playerIds: text('player_ids').notNull(),
      entries: json<Entry[]>('entries').notNull(),
    },
    (replay) => [index('replays_by_host').on(replay.onlyFor, replay.finishedAt)],
  )

  /** Who sent a replay that was played in a browser. It counts against their share, and is deleted with their data. */
  const uploads = table(
    'uploads',
    {
      replayId: text('replay_id')
        .primaryKey()
        .references(() => replays.id, { onDelete: 'cascade' }),
      userId: text('user_id')
        .notNull()
        .references(() => users.id, { onDelete: 'cascade' }),
      bytes: whole('bytes').notNull(),
    },
    (upload) => [index('uploads_by_user').on(upload.userId)],
  )

  return { replays, uploads }
}
