import type { Entry } from '@/lib/arcade/engine/entry'
import type { Session } from '@/lib/arcade/engine/session'
import type { Avatar, Color } from '@/lib/players/looks'
import type { Room } from '../rooms/room'
import type { ColumnKit } from './columns'

const CASCADE = { onDelete: 'cascade' } as const

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineTables({ table, index, uniqueIndex, primaryKey, text, whole, flag, json }: ColumnKit) {
  const users = table('users', {
    id: text('id').primaryKey(),
    createdAt: whole('created_at').notNull(),
  })

  const players = table(
    'players',
    {
      id: text('id').primaryKey(),
      userId: text('user_id')
        .notNull()
        .references(() => users.id, CASCADE),
      name: text('name').notNull(),
      avatar: text('avatar').$type<Avatar>().notNull(),
      color: text('color').$type<Color>().notNull(),
      active: flag('active').notNull(),
      createdAt: whole('created_at').notNull(),
    },
    (player) => [index('players_by_user').on(player.userId)],
  )

  const rooms = table(
    'rooms',
    {
      id: text('id').primaryKey(),
      code: text('code').notNull().unique(),
      /** Raised by each change, so that a write from an outdated copy can be told. */
      revision: whole('revision').notNull(),
      room: json<Room>('room').notNull(),
      lastActiveAt: whole('last_active_at').notNull(),
    },
    (room) => [index('rooms_by_activity').on(room.lastActiveAt)],
  )

  /** Finds a user's rooms. The room itself says what they are in it. */
  const roomUsers = table(
    'room_users',
    {
      userId: text('user_id')
        .notNull()
        .references(() => users.id, CASCADE),
      roomId: text('room_id')
        .notNull()
        .references(() => rooms.id, CASCADE),
    },
    (row) => [primaryKey({ columns: [row.userId, row.roomId] }), index('room_users_by_room').on(row.roomId)],
  )

  /** A room has one session for each game, which is how it remembers each game's settings. */
  const sessions = table(
    'sessions',
    {
      id: text('id').primaryKey(),
      roomId: text('room_id')
        .notNull()
        .references(() => rooms.id, CASCADE),
      game: text('game').notNull(),
      version: whole('version').notNull(),
      snapshot: json<Session>('snapshot').notNull(),
      /** The game time at which the session was last seen running, and its revision then. */
      clock: whole('clock').notNull(),
      clockRevision: whole('clock_revision').notNull(),
    },
    (session) => [uniqueIndex('sessions_by_room').on(session.roomId, session.game)],
  )

  const entries = table(
    'entries',
    {
      sessionId: text('session_id')
        .notNull()
        .references(() => sessions.id, CASCADE),
      revision: whole('revision').notNull(),
      moveKey: text('move_key'),
      entry: json<Entry>('entry').notNull(),
    },
    (entry) => [primaryKey({ columns: [entry.sessionId, entry.revision] })],
  )

  return { users, players, rooms, roomUsers, sessions, entries }
}

export type Tables = ReturnType<typeof defineTables>
