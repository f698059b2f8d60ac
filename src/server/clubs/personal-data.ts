import { eq, inArray, type SQL } from 'drizzle-orm'
import { scoreIn } from '@/lib/clubs/tournaments/field'
import { playedBy } from './matches'
import { clubsOf } from './membership'
import type { ClubParts } from './parts'
import { ratingsOf } from './profiles'

function messagesWhere({ database: { query, tables } }: ClubParts, which: SQL): Promise<object[]> {
  const { phrase, text, at } = tables.messages
  return query.select({ phrase, text, at }).from(tables.messages).where(which).orderBy(at)
}

/** All that clubs hold of one player, and nothing of anybody else. */
export async function clubDataOfPlayer(parts: ClubParts, playerId: string): Promise<object> {
  const { query, tables } = parts.database
  const {
    clubs,
    clubMembers,
    ratingChanges: changes,
    matches,
    messages,
    studies,
    clubReports,
    ties,
    entrants,
    tournaments,
  } = tables
  const { status, title, bio, mutedUntil, reason } = clubMembers
  const games = await query
    .select()
    .from(matches)
    .where(playedBy(tables, [playerId]))
    .orderBy(matches.createdAt)
  return {
    memberships: await query
      .select({ club: clubs.name, status, title, bio, mutedUntil, reason })
      .from(clubMembers)
      .innerJoin(clubs, eq(clubs.id, clubMembers.clubId))
      .where(eq(clubMembers.playerId, playerId)),
    ratings: await ratingsOf(parts, playerId),
    ratingChanges: await query
      .select({ game: changes.game, variant: changes.variant, change: changes.change, at: changes.at })
      .from(changes)
      .where(eq(changes.playerId, playerId)),
    games: games.map((match) => ({
      game: match.game,
      score: scoreIn(match, playerId),
      ending: match.ending,
      at: match.finishedAt,
    })),
    tournaments: await query
      .select({ name: tournaments.name })
      .from(entrants)
      .innerJoin(tournaments, eq(tournaments.id, entrants.tournamentId))
      .where(eq(entrants.playerId, playerId)),
    messages: await messagesWhere(parts, eq(messages.fromId, playerId)),
    studies: await query
      .select({ name: studies.name, at: studies.createdAt })
      .from(studies)
      .where(eq(studies.ownerId, playerId)),
    reports: await query
      .select({ reason: clubReports.reason, at: clubReports.at })
      .from(clubReports)
      .where(eq(clubReports.byId, playerId)),
    ties: await query
      .select({ tie: ties.tie, playerId: ties.otherId })
      .from(ties)
      .where(eq(ties.playerId, playerId)),
  }
}

export async function clubDataOfLeader(parts: ClubParts, userId: string): Promise<object> {
  const { query, tables } = parts.database
  const { clubLog, messages } = tables
  return {
    leads: (await clubsOf(parts, userId)).flatMap(({ name, isLeader }) => (isLeader ? name : [])),
    acts: await query
      .select({ act: clubLog.act, at: clubLog.at })
      .from(clubLog)
      .where(eq(clubLog.userId, userId)),
    messages: await messagesWhere(parts, eq(messages.leaderId, userId)),
  }
}

/** The rest goes with the player's row. A leader's reasons may name them, so the log keeps only what was done. */
export async function forgetInClubs(
  { database: { query, tables } }: ClubParts,
  playerIds: string[],
): Promise<void> {
  await query.update(tables.clubLog).set({ detail: '' }).where(inArray(tables.clubLog.aboutId, playerIds))
}
