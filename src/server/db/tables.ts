import type { Entry } from '@/lib/arcade/engine/entry'
import type { Ending, Outcome } from '@/lib/arcade/game/result'
import type { Session } from '@/lib/arcade/engine/session'
import type { Avatar, Color } from '@/lib/players/looks'
import type { Need } from '@/lib/players/needs'
import { defineClassTables } from './schema/classes'
import { defineClubTables } from './schema/clubs'
import { defineDeckTables } from './schema/decks'
import { defineOwnerTables } from './schema/owner'
import { definePackageTables } from './schema/packages'
import { definePracticeTables } from './schema/practice'
import { defineRecordTables } from './schema/record'
import { defineReplayTables } from './schema/replays'
import { defineRewardTables } from './schema/rewards'
import type { PlayedIn } from '@/lib/arcade/room/policy'
import type { Room } from '@/lib/arcade/room/document'
import { defineSupplyTables } from './schema/supplies'
import { defineWorkTables } from './schema/work'
import { defineWorksheetTables } from './schema/worksheets'
import type { ColumnKit } from './columns'

const CASCADE = { onDelete: 'cascade' } as const

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineTables(kit: ColumnKit) {
  const { table, index, uniqueIndex, primaryKey, text, whole, fraction, flag, json } = kit

  const users = table(
    'users',
    {
      id: text('id').primaryKey(),
      createdAt: whole('created_at').notNull(),
      /** Each cookie carries this, so changing it signs every device out. */
      signedOutAt: whole('signed_out_at').notNull().default(0),
      /** The account that this guest signed in to, until their rooms have followed. */
      mergingInto: text('merging_into'),
    },
    (user) => [index('users_by_sign_out').on(user.signedOutAt), index('users_by_merge').on(user.mergingInto)],
  )

  /** The sign-ins that have ended, for as long as a copy of their cookie could last. */
  const signOuts = table(
    'sign_outs',
    {
      userId: text('user_id')
        .notNull()
        .references(() => users.id, CASCADE),
      deviceId: text('device_id').notNull(),
      at: whole('at').notNull(),
    },
    (row) => [primaryKey({ columns: [row.userId, row.deviceId] }), index('sign_outs_by_time').on(row.at)],
  )

  /** A user without one is a guest. */
  const accounts = table(
    'accounts',
    {
      userId: text('user_id')
        .primaryKey()
        .references(() => users.id, CASCADE),
      provider: text('provider').notNull(),
      /** What the provider knows the person by. With a password, that is the username in lower case. */
      subject: text('subject').notNull(),
      name: text('name').notNull(),
      passwordHash: text('password_hash'),
    },
    (account) => [uniqueIndex('accounts_by_subject').on(account.provider, account.subject)],
  )

  /** What the owner has switched from the command line. */
  const switches = table('switches', {
    name: text('name').$type<'sign-ups'>().primaryKey(),
    isOn: flag('is_on').notNull(),
  })

  /** What the arcade keeps about itself. */
  const facts = table('facts', {
    name: text('name')
      .$type<'auth-secret' | 'address' | 'health-checked' | 'rules' | 'local-name' | 'restore'>()
      .primaryKey(),
    value: text('value').notNull(),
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
      /** What a pupil's teacher has set for their pages. */
      language: text('language'),
      needs: json<Need[]>('needs')
        .notNull()
        .$defaultFn(() => []),
      /** In years, as an adult gave it at that time. */
      age: whole('age'),
      ageGivenAt: whole('age_given_at'),
      createdAt: whole('created_at').notNull(),
      wears: text('wears'),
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

  /** The servers that share a PostgreSQL database, and when each was last heard of. */
  const servers = table('servers', {
    id: text('id').primaryKey(),
    seenAt: whole('seen_at').notNull(),
  })

  /** The members of a room who have a socket on a server. */
  const attendance = table(
    'attendance',
    {
      roomId: text('room_id').notNull(),
      serverId: text('server_id')
        .notNull()
        .references(() => servers.id, CASCADE),
      members: json<string[]>('members').notNull(),
    },
    (row) => [primaryKey({ columns: [row.roomId, row.serverId] })],
  )

  /** One player's part in one finished game. The key is what makes a game count once. */
  const results = table(
    'results',
    {
      playerId: text('player_id')
        .notNull()
        .references(() => players.id, CASCADE),
      seed: text('seed').notNull(),
      game: text('game').notNull(),
      finishedAt: whole('finished_at').notNull(),
      outcome: text('outcome').$type<Outcome>().notNull(),
      score: fraction('score'),
      accuracy: fraction('accuracy'),
      duration: whole('duration').notNull(),
      playerCount: whole('player_count').notNull(),
      unrated: flag('unrated').notNull(),
      /** These three are null in the results of 0.1.0. The other people in a game have rows with the same seed. */
      botCount: whole('bot_count'),
      playedIn: text('played_in').$type<PlayedIn['kind']>(),
      ending: text('ending').$type<Ending>(),
      /** In a game between two people. It is null in the results of 0.2.0 and before. */
      opponentId: text('opponent_id'),
    },
    (result) => [
      primaryKey({ columns: [result.playerId, result.seed] }),
      index('results_by_time').on(result.playerId, result.game, result.finishedAt),
    ],
  )

  /** A player's results in one game, added up as they arrive, so that no read has to. */
  const totals = table(
    'totals',
    {
      playerId: text('player_id')
        .notNull()
        .references(() => players.id, CASCADE),
      game: text('game').notNull(),
      played: whole('played').notNull(),
      won: whole('won').notNull(),
      lost: whole('lost').notNull(),
      drawn: whole('drawn').notNull(),
      bestTime: whole('best_time'),
      bestScore: fraction('best_score'),
      scoreLabel: text('score_label'),
      accuracySum: fraction('accuracy_sum').notNull(),
      accuracyCount: whole('accuracy_count').notNull(),
    },
    (total) => [primaryKey({ columns: [total.playerId, total.game] })],
  )

  const classTables = defineClassTables(kit, { userId: users.id, playerId: players.id, roomCode: rooms.code })

  return {
    ...classTables,
    ...defineClubTables(kit, { userId: users.id, playerId: players.id, classId: classTables.classes.id }),
    ...defineWorkTables(kit, { userId: users.id, playerId: players.id, classId: classTables.classes.id }),
    users,
    signOuts,
    accounts,
    switches,
    players,
    results,
    totals,
    rooms,
    roomUsers,
    sessions,
    entries,
    facts,
    servers,
    attendance,
    ...definePracticeTables(kit, players),
    ...defineRecordTables(kit, players),
    ...defineRewardTables(kit, players),
    ...defineSupplyTables(kit, players),
    ...defineDeckTables(kit, users),
    ...defineOwnerTables(kit, users),
    ...definePackageTables(kit, users),
    ...defineWorksheetTables(kit, users),
    ...defineReplayTables(kit, users),
  }
}

export type Tables = ReturnType<typeof defineTables>
