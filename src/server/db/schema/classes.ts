import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { PasswordPicture } from '@/lib/classes/picture-password'
import type { ColumnKit } from '../columns'

const CASCADE = { onDelete: 'cascade' } as const

type Keys = Record<'userId' | 'playerId' | 'roomCode', AnyPgColumn>

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineClassTables({ table, index, text, whole, flag, json }: ColumnKit, keys: Keys) {
  const classes = table(
    'classes',
    {
      id: text('id').primaryKey(),
      teacherId: text('teacher_id')
        .notNull()
        .references(() => keys.userId, CASCADE),
      name: text('name').notNull(),
      code: text('code').notNull().unique(),
      /** On a device that a pupil is using, a classmate needs no pictures. */
      quickSwap: flag('quick_swap').notNull(),
      roomCode: text('room_code').references(() => keys.roomCode, { onDelete: 'set null' }),
      createdAt: whole('created_at').notNull(),
    },
    (row) => [index('classes_by_teacher').on(row.teacherId), index('classes_by_room').on(row.roomCode)],
  )

  /** A pupil is a user with one player. Their card and pictures are not hashed: the teacher prints them again. */
  const pupils = table(
    'pupils',
    {
      playerId: text('player_id')
        .primaryKey()
        .references(() => keys.playerId, CASCADE),
      userId: text('user_id')
        .notNull()
        .unique()
        .references(() => keys.userId, CASCADE),
      classId: text('class_id')
        .notNull()
        .references(() => classes.id, CASCADE),
      card: text('card').notNull().unique(),
      pictures: json<PasswordPicture[]>('pictures').notNull(),
    },
    (pupil) => [index('pupils_by_class').on(pupil.classId)],
  )

  return { classes, pupils }
}
