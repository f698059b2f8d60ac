import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { Beads } from '@/lib/practice/commands'
import type { EndedBreak, Learner, SessionRecord } from '@/lib/practice/learner'
import type { ColumnKit } from '../columns'

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function definePracticeTables(kit: ColumnKit, players: { id: AnyPgColumn }) {
  const { table, index, text, whole, json } = kit
  const playerId = () =>
    text('player_id')
      .notNull()
      .references(() => players.id, { onDelete: 'cascade' })

  const learners = table('learners', {
    playerId: playerId().primaryKey(),
    learner: json<Learner>('learner').notNull(),
  })

  /** Apart from the learner, because it is written every few seconds and takes no turn. */
  const learnerPresence = table('learner_presence', {
    playerId: playerId().primaryKey(),
    seenAt: whole('seen_at').notNull(),
    beads: json<Beads>('beads'),
  })

  /** Those that are over. The open one is in its learner. */
  const practiceSessions = table(
    'practice_sessions',
    {
      id: text('id').primaryKey(),
      playerId: playerId(),
      startedAt: whole('started_at').notNull(),
      record: json<SessionRecord>('record').notNull(),
    },
    (session) => [index('practice_sessions_by_player').on(session.playerId, session.startedAt)],
  )

  const practiceBreaks = table(
    'practice_breaks',
    {
      id: text('id').primaryKey(),
      playerId: playerId(),
      startedAt: whole('started_at').notNull(),
      record: json<EndedBreak>('record').notNull(),
    },
    (ended) => [index('practice_breaks_by_player').on(ended.playerId, ended.startedAt)],
  )

  return { learners, learnerPresence, practiceSessions, practiceBreaks }
}
