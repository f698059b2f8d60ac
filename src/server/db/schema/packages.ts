import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { GateReport, Release, ReleaseStatus } from '@/lib/packages/release'
import type { ColumnKit } from '../columns'

const CASCADE = { onDelete: 'cascade' } as const

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function definePackageTables(kit: ColumnKit, users: { id: AnyPgColumn }) {
  const { table, index, uniqueIndex, primaryKey, text, whole, json } = kit

  /** A game's name, and what holds for all its versions. It outlasts its uploader, since replays need it. */
  const packages = table('packages', {
    name: text('name').primaryKey(),
    uploaderId: text('uploader_id').references(() => users.id, { onDelete: 'set null' }),
    /** When it or a version last changed. It always rises, which is how servers notice. */
    changedAt: whole('changed_at').notNull(),
    offReason: text('off_reason'),
    /** The version that serves new games from that time on, in place of the latest. */
    rollbackTo: text('rollback_to'),
    rollbackAt: whole('rollback_at'),
  })

  const releases = table(
    'releases',
    {
      contentHash: text('content_hash').primaryKey(),
      name: text('name')
        .notNull()
        .references(() => packages.name, CASCADE),
      version: text('version').notNull(),
      release: json<Release>('release').notNull(),
      bytes: whole('bytes').notNull(),
      status: text('status').$type<ReleaseStatus>().notNull(),
      statusAt: whole('status_at').notNull(),
      reason: text('reason'),
      report: json<GateReport>('report'),
      deprecatedAt: whole('deprecated_at'),
    },
    (row) => [uniqueIndex('releases_by_version').on(row.name, row.version)],
  )

  const releaseFiles = table(
    'release_files',
    {
      contentHash: text('content_hash')
        .notNull()
        .references(() => releases.contentHash, CASCADE),
      path: text('path').notNull(),
      base64: text('base64').notNull(),
    },
    (row) => [primaryKey({ columns: [row.contentHash, row.path] })],
  )

  /** Of every game. A built-in one has an empty hash. */
  const gameCounts = table(
    'game_counts',
    {
      game: text('game').notNull(),
      contentHash: text('content_hash').notNull(),
      starts: whole('starts').notNull(),
      finishes: whole('finishes').notNull(),
      since: whole('since').notNull(),
    },
    (row) => [primaryKey({ columns: [row.game, row.contentHash] })],
  )

  const gameStars = table(
    'game_stars',
    {
      userId: text('user_id')
        .notNull()
        .references(() => users.id, CASCADE),
      game: text('game').notNull(),
      /** Of the version that was being served when they were given. */
      contentHash: text('content_hash').notNull(),
      stars: whole('stars').notNull(),
    },
    (row) => [primaryKey({ columns: [row.userId, row.game] }), index('game_stars_by_game').on(row.game)],
  )

  return { packages, releases, releaseFiles, gameCounts, gameStars }
}
