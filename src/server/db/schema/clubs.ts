import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { Entry } from '@/lib/arcade/engine/entry'
import type { Analysis } from '@/lib/clubs/analysis'
import type { Phrase } from '@/lib/clubs/phrases'
import type { Rating } from '@/lib/clubs/rating'
import type { Settings } from '@/lib/clubs/terms'
import type { Entrant, Format } from '@/lib/clubs/tournaments/field'
import type * as View from '@/lib/clubs/views'
import type { ColumnKit } from '../columns'

const CASCADE = { onDelete: 'cascade' } as const
const SET_NULL = { onDelete: 'set null' } as const

type Keys = Record<'userId' | 'playerId' | 'classId', AnyPgColumn>

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the tables' types are derived from this
export function defineClubTables(kit: ColumnKit, keys: Keys) {
  const { table, index, primaryKey, text, whole, fraction, flag, json } = kit
  const player = (name: string) => text(name).references(() => keys.playerId, CASCADE)
  const inClub = () =>
    text('club_id')
      .notNull()
      .references(() => clubs.id, CASCADE)
  const terms = () => ({
    game: text('game').notNull(),
    config: json<Settings>('config').notNull(),
    variant: text('variant').notNull(),
    isRated: flag('is_rated').notNull(),
  })

  const clubs = table('clubs', {
    id: text('id').primaryKey(),
    name: text('name').notNull(),
    description: text('description').notNull(),
    code: text('code').notNull().unique(),
    joinPolicy: text('join_policy').$type<View.ClubSettings['joinPolicy']>().notNull(),
    hidesRatings: flag('hides_ratings').notNull(),
    typedIn: json<View.TypedPlace[]>('typed_in').notNull(),
    /** Its teachers lead the club, and its pupils are members. */
    classId: text('class_id')
      .unique()
      .references(() => keys.classId, CASCADE),
    createdAt: whole('created_at').notNull(),
  })

  const clubLeaders = table(
    'club_leaders',
    {
      clubId: inClub(),
      userId: text('user_id')
        .notNull()
        .references(() => keys.userId, CASCADE),
    },
    (row) => [
      primaryKey({ columns: [row.clubId, row.userId] }),
      index('club_leaders_by_user').on(row.userId),
    ],
  )

  /** The row outlasts a membership, so that whoever was removed does not walk back in. */
  const clubMembers = table(
    'club_members',
    {
      clubId: inClub(),
      playerId: player('player_id').notNull(),
      status: text('status').$type<View.MemberStatus>().notNull(),
      /** They came with the club's class, and go when they leave it. */
      isByClass: flag('is_by_class').notNull().default(false),
      title: text('title').notNull().default(''),
      bio: text('bio').notNull().default(''),
      mutedUntil: whole('muted_until').notNull().default(0),
      /** For the latest muting, removal or ban. */
      reason: text('reason').notNull().default(''),
      seenAt: whole('seen_at').notNull().default(0),
    },
    (row) => [
      primaryKey({ columns: [row.clubId, row.playerId] }),
      index('club_members_by_player').on(row.playerId),
    ],
  )

  /** The clubs that a class's pupils may join, besides their teachers'. */
  const allowedClubs = table(
    'allowed_clubs',
    {
      classId: text('class_id')
        .notNull()
        .references(() => keys.classId, CASCADE),
      clubId: inClub(),
    },
    (row) => [primaryKey({ columns: [row.classId, row.clubId] })],
  )

  const ties = table(
    'ties',
    {
      playerId: player('player_id').notNull(),
      otherId: player('other_id').notNull(),
      tie: text('tie').$type<View.Tie>().notNull(),
    },
    (row) => [primaryKey({ columns: [row.playerId, row.otherId] }), index('ties_by_other').on(row.otherId)],
  )

  const ratings = table(
    'ratings',
    {
      playerId: player('player_id').notNull(),
      game: text('game').notNull(),
      variant: text('variant').notNull(),
      rating: fraction('rating').notNull(),
      deviation: fraction('deviation').notNull(),
      volatility: fraction('volatility').notNull(),
      games: whole('games').notNull(),
    },
    (row) => [primaryKey({ columns: [row.playerId, row.game, row.variant] })],
  )

  /** A rating's graph, and what voiding a game takes back. It outlasts the club, as the rating does. */
  const ratingChanges = table(
    'rating_changes',
    {
      matchId: text('match_id').notNull(),
      playerId: player('player_id').notNull(),
      game: text('game').notNull(),
      variant: text('variant').notNull(),
      before: json<Rating>('before').notNull(),
      change: fraction('change').notNull(),
      at: whole('at').notNull(),
    },
    (row) => [
      primaryKey({ columns: [row.matchId, row.playerId] }),
      index('rating_changes_by_player').on(row.playerId, row.at),
    ],
  )

  const challenges = table(
    'challenges',
    {
      id: text('id').primaryKey(),
      clubId: inClub(),
      kind: text('kind').$type<View.ChallengeView['kind']>().notNull(),
      fromId: player('from_id').notNull(),
      toId: player('to_id'),
      ...terms(),
      minRating: whole('min_rating'),
      maxRating: whole('max_rating'),
      isDeclined: flag('is_declined').notNull().default(false),
      createdAt: whole('created_at').notNull(),
      expiresAt: whole('expires_at').notNull(),
    },
    (row) => [index('challenges_by_club').on(row.clubId), index('challenges_by_recipient').on(row.toId)],
  )

  const tournaments = table(
    'tournaments',
    {
      id: text('id').primaryKey(),
      clubId: inClub(),
      name: text('name').notNull(),
      format: text('format').$type<Format>().notNull(),
      ...terms(),
      /** Whose decks its games draw on. */
      lentBy: text('lent_by').references(() => keys.userId, SET_NULL),
      rounds: whole('rounds'),
      minutes: fraction('minutes'),
      restSeconds: whole('rest_seconds').notNull(),
      allowsBerserk: flag('allows_berserk').notNull(),
      status: text('status').$type<View.TournamentSummary['status']>().notNull(),
      round: whole('round').notNull().default(0),
      /** Raised by each step and each change of entrants, so that a step worked out before it is not taken. */
      revision: whole('revision').notNull().default(0),
      nextRoundAt: whole('next_round_at'),
      /** A game that ends after this does not count. */
      endsAt: whole('ends_at'),
      /** When a server last looked at it, which tells how long there was none. */
      keptAt: whole('kept_at').notNull().default(0),
      createdAt: whole('created_at').notNull(),
    },
    (row) => [index('tournaments_by_club').on(row.clubId), index('tournaments_by_status').on(row.status)],
  )

  /** Here and in matches a player's id outlasts the player, so that others' tournaments stay whole. */
  const entrants = table(
    'entrants',
    {
      tournamentId: text('tournament_id')
        .notNull()
        .references(() => tournaments.id, CASCADE),
      playerId: text('player_id').notNull(),
      seed: whole('seed').notNull(),
      isLate: flag('is_late').notNull(),
      status: text('status').$type<Entrant['status']>().notNull(),
      isBerserk: flag('is_berserk').notNull().default(false),
      /** When they last did not turn up. They are not paired until their device has been seen since. */
      missedAt: whole('missed_at'),
    },
    (row) => [
      primaryKey({ columns: [row.tournamentId, row.playerId] }),
      index('entrants_by_player').on(row.playerId),
    ],
  )

  const matches = table(
    'matches',
    {
      id: text('id').primaryKey(),
      clubId: inClub(),
      tournamentId: text('tournament_id').references(() => tournaments.id, SET_NULL),
      round: whole('round').notNull(),
      board: whole('board').notNull(),
      firstId: text('first_id').notNull(),
      secondId: text('second_id'),
      ...terms(),
      lentBy: text('lent_by').references(() => keys.userId, SET_NULL),
      room: text('room').unique(),
      /** A `new` one has a code, and its room is yet to be made. */
      status: text('status').$type<'new' | View.MatchView['status']>().notNull(),
      berserk: json<string[]>('berserk').notNull(),
      daring: json<string[]>('daring').notNull(),
      score: fraction('score'),
      ending: text('ending').$type<View.MatchEnding>(),
      isAborted: flag('is_aborted').notNull().default(false),
      replayId: text('replay_id'),
      createdAt: whole('created_at').notNull(),
      finishedAt: whole('finished_at'),
    },
    (row) => [
      index('matches_by_club').on(row.clubId, row.finishedAt),
      index('matches_by_tournament').on(row.tournamentId),
      index('matches_by_status').on(row.status),
      index('matches_by_first').on(row.firstId),
      index('matches_by_second').on(row.secondId),
      index('matches_by_replay').on(row.replayId),
    ],
  )

  const analyses = table('analyses', {
    matchId: text('match_id')
      .primaryKey()
      .references(() => matches.id, CASCADE),
    analysis: json<Analysis>('analysis').notNull(),
  })

  /** From a player, or else from a leader. */
  const messages = table(
    'messages',
    {
      id: text('id').primaryKey(),
      clubId: inClub(),
      place: text('place').notNull(),
      fromId: player('from_id'),
      leaderId: text('leader_id').references(() => keys.userId, CASCADE),
      toId: player('to_id'),
      phrase: text('phrase').$type<Phrase>(),
      text: text('text'),
      isSpectator: flag('is_spectator').notNull(),
      isRead: flag('is_read').notNull().default(false),
      isHidden: flag('is_hidden').notNull().default(false),
      at: whole('at').notNull(),
    },
    (row) => [
      index('messages_by_place').on(row.clubId, row.place, row.at),
      index('messages_by_club').on(row.clubId, row.at),
      index('messages_by_sender').on(row.fromId),
      index('messages_by_recipient').on(row.toId, row.isRead),
    ],
  )

  const clubReports = table(
    'club_reports',
    {
      id: text('id').primaryKey(),
      clubId: inClub(),
      byId: player('by_id').notNull(),
      aboutId: player('about_id').notNull(),
      reason: text('reason').$type<View.ReportReason>().notNull(),
      matchId: text('match_id'),
      messageId: text('message_id'),
      at: whole('at').notNull(),
    },
    (row) => [index('club_reports_by_club').on(row.clubId)],
  )

  const clubLog = table(
    'club_log',
    {
      id: text('id').primaryKey(),
      clubId: inClub(),
      userId: text('user_id').references(() => keys.userId, SET_NULL),
      act: text('act').notNull(),
      aboutId: text('about_id'),
      detail: text('detail').notNull(),
      at: whole('at').notNull(),
    },
    (row) => [index('club_log_by_club').on(row.clubId, row.at)],
  )

  /** A member's, or else the leaders'. */
  const studies = table(
    'studies',
    {
      id: text('id').primaryKey(),
      clubId: inClub(),
      ownerId: player('owner_id'),
      name: text('name').notNull(),
      isOpen: flag('is_open').notNull(),
      contributors: json<string[]>('contributors').notNull(),
      presented: json<{ chapterId: string; moveId: string; at: number }>('presented'),
      revision: whole('revision').notNull().default(0),
      createdAt: whole('created_at').notNull(),
    },
    (row) => [index('studies_by_club').on(row.clubId)],
  )

  const chapters = table(
    'chapters',
    {
      id: text('id').primaryKey(),
      studyId: text('study_id')
        .notNull()
        .references(() => studies.id, CASCADE),
      name: text('name').notNull(),
      game: text('game').notNull(),
      version: whole('version').notNull(),
      opening: json<Entry[]>('opening').notNull(),
      moves: json<View.StudyMove[]>('moves').notNull(),
      createdAt: whole('created_at').notNull(),
    },
    (row) => [index('chapters_by_study').on(row.studyId)],
  )

  return {
    ...{ clubs, clubLeaders, clubMembers, allowedClubs, ties, ratings, ratingChanges, challenges },
    ...{ tournaments, entrants, matches, analyses, messages, clubReports, clubLog, studies, chapters },
  }
}
