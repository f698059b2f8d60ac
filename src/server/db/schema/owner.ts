import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { ColumnKit } from '../columns'

const CASCADE = { onDelete: 'cascade' } as const

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineOwnerTables(kit: ColumnKit, users: { id: AnyPgColumn }) {
  const { table, index, text, whole, flag } = kit
  const userId = () =>
    text('user_id')
      .notNull()
      .references(() => users.id, CASCADE)

  /** Whoever last claimed the owner's page: one row at most. */
  const owners = table('owners', { userId: userId().primaryKey() })

  /** The links that can claim it. Using one ends them all. */
  const ownerLinks = table('owner_links', {
    hash: text('hash').primaryKey(),
    expiresAt: whole('expires_at').notNull(),
  })

  /** It outlasts people and restores, so it has no foreign keys. Names are looked up, and so go with their people. */
  const ownerActs = table(
    'owner_acts',
    {
      id: text('id').primaryKey(),
      at: whole('at').notNull(),
      byId: text('by_id').notNull(),
      aboutId: text('about_id'),
      what: text('what').notNull(),
    },
    (act) => [index('owner_acts_by_time').on(act.at)],
  )

  /** Those whom the owner knows to be teachers, and those who have asked to be known. */
  const approvals = table('approvals', {
    userId: userId().primaryKey(),
    isGiven: flag('is_given').notNull(),
  })

  /** The guests who are put away behind a PIN. The PIN itself is in their device's cookie, unless it has been reset. */
  const devicePins = table('device_pins', {
    userId: userId().primaryKey(),
    lockedAt: whole('locked_at'),
    resetHash: text('reset_hash'),
  })

  /** A guest has several if two guests with one each became one. */
  const recoveryCodes = table(
    'recovery_codes',
    { hash: text('hash').primaryKey(), userId: userId(), madeAt: whole('made_at').notNull() },
    (code) => [index('recovery_codes_by_user').on(code.userId)],
  )

  return { owners, ownerLinks, ownerActs, approvals, devicePins, recoveryCodes }
}
