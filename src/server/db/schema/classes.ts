import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { PasswordPicture } from '@/lib/classes/picture-password'
import type { GameChoice, PupilPlace } from '@/lib/classes/requests'
import type { Colleague } from '@/lib/classes/staff'
import type { PupilGroup } from '@/lib/classes/views'
import type { ColumnKit } from '../columns'

const CASCADE = { onDelete: 'cascade' } as const

type Keys = Record<'userId' | 'playerId' | 'roomCode', AnyPgColumn>

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineClassTables(
  { table, index, primaryKey, text, whole, flag, json }: ColumnKit,
  keys: Keys,
) {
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
      archivedAt: whole('archived_at'),
      timeZone: text('time_zone'),
      groups: json<PupilGroup[]>('groups'),
      closesGames: flag('closes_games'),
      lastGame: json<GameChoice>('last_game'),
      /** When the teacher last called everybody into its room. */
      calledAt: whole('called_at'),
      closesWardrobe: flag('closes_wardrobe'),
      /** Right answers for each pupil. Null is the usual number, and 0 is no goal. */
      weeklyGoal: whole('weekly_goal'),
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
      /** When they moved to this class. Null for one who was made in it. */
      joinedAt: whole('joined_at'),
    },
    (pupil) => [index('pupils_by_class').on(pupil.classId)],
  )

  const classId = () =>
    text('class_id')
      .notNull()
      .references(() => classes.id, CASCADE)
  const playerId = () =>
    text('player_id')
      .notNull()
      .references(() => keys.playerId, CASCADE)

  /** The classes that a pupil is in besides the one on their card. */
  const enrolments = table(
    'enrolments',
    { classId: classId(), playerId: playerId(), joinedAt: whole('joined_at').notNull() },
    (row) => [
      primaryKey({ columns: [row.classId, row.playerId] }),
      index('enrolments_by_player').on(row.playerId),
    ],
  )

  /** An invitation to teach a class. Whoever accepts it gets its place, and its token stops working. */
  const staff = table(
    'staff',
    {
      id: text('id').primaryKey(),
      classId: classId(),
      userId: text('user_id').references(() => keys.userId, CASCADE),
      token: text('token').notNull().unique(),
      name: text('name').notNull(),
      role: text('role').$type<Colleague['role']>().notNull(),
      expiresAt: whole('expires_at'),
      createdAt: whole('created_at').notNull(),
    },
    (row) => [index('staff_by_class').on(row.classId), index('staff_by_user').on(row.userId)],
  )

  /** What a pupil's device last said that it shows. */
  const pupilPlaces = table('pupil_places', {
    playerId: playerId().primaryKey(),
    place: json<PupilPlace>('place').notNull(),
    seenAt: whole('seen_at').notNull(),
  })

  return { classes, pupils, enrolments, staff, pupilPlaces }
}
