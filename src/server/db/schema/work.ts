import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { Outcome } from '@/lib/arcade/game/result'
import type { MarkNote, Terms } from '@/lib/work/assignment'
import type { Ruling } from '@/lib/work/rulings'
import type { ColumnKit } from '../columns'

const CASCADE = { onDelete: 'cascade' } as const

type Keys = Record<'userId' | 'playerId' | 'classId', AnyPgColumn>

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineWorkTables(
  { table, index, primaryKey, text, whole, flag, json }: ColumnKit,
  keys: Keys,
) {
  const playerId = () =>
    text('player_id')
      .notNull()
      .references(() => keys.playerId, CASCADE)

  /** Each is a class's or a parent's. */
  const assignments = table(
    'assignments',
    {
      id: text('id').primaryKey(),
      classId: text('class_id').references(() => keys.classId, CASCADE),
      parentId: text('parent_id').references(() => keys.userId, CASCADE),
      /** Whose decks it draws on. */
      lentBy: text('lent_by').references(() => keys.userId, { onDelete: 'set null' }),
      title: text('title').notNull(),
      game: text('game').notNull(),
      groupId: text('group_id'),
      playerIds: json<string[]>('player_ids'),
      opensAt: whole('opens_at').notNull(),
      dueAt: whole('due_at').notNull(),
      timeZone: text('time_zone').notNull(),
      goal: json<Terms['goal']>('goal').notNull(),
      tries: whole('tries').notNull(),
      counts: text('counts').$type<Terms['counts']>().notNull(),
      keys: text('keys').$type<Terms['keys']>().notNull(),
      takesLate: flag('takes_late').notNull(),
      /** Only the latest of a series has it. */
      repeatsWeekly: flag('repeats_weekly').notNull(),
      config: json<Terms['config']>('config').notNull(),
      rulings: json<Ruling[]>('rulings').notNull(),
    },
    (row) => [
      index('assignments_by_class').on(row.classId, row.dueAt),
      index('assignments_by_parent').on(row.parentId),
      index('assignments_by_lender').on(row.lentBy),
    ],
  )

  /** The key is what keeps a try from being dealt twice. Its marks are on its sheet, so they follow re-marking. */
  const attempts = table(
    'attempts',
    {
      playerId: playerId(),
      assignmentId: text('assignment_id')
        .notNull()
        .references(() => assignments.id, CASCADE),
      number: whole('number').notNull(),
      /** Null once the room has been cleared away. */
      roomCode: text('room_code'),
      /** Null until it is dealt. */
      sheetId: text('sheet_id'),
      activeAt: whole('active_at').notNull(),
      finishedAt: whole('finished_at'),
      missesInRow: whole('misses_in_row').notNull().default(0),
      outcome: text('outcome').$type<Outcome>(),
    },
    (row) => [
      primaryKey({ columns: [row.playerId, row.assignmentId, row.number] }),
      index('attempts_by_assignment').on(row.assignmentId),
      index('attempts_by_room').on(row.roomCode),
    ],
  )

  const markNotes = table(
    'mark_notes',
    {
      playerId: playerId(),
      /** An assignment's id, or a game's column in the markbook. */
      columnId: text('column_id').notNull(),
      dueAt: whole('due_at'),
      excuse: text('excuse').$type<MarkNote['excuse']>(),
    },
    (row) => [primaryKey({ columns: [row.playerId, row.columnId] })],
  )

  return { assignments, attempts, markNotes }
}
