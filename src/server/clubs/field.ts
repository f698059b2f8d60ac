import { and, asc, eq, inArray } from 'drizzle-orm'
import { isOverDays } from '@/lib/clubs/terms'
import type { Field } from '@/lib/clubs/tournaments/field'
import { knockedOut } from '@/lib/clubs/tournaments/knockout'
import type { Match } from './matches'
import type { ClubParts, Row } from './parts'

export type Tournament = Row<'tournaments'>

export interface StoredField extends Field {
  /** `isMissing` did not turn up, and has not been seen since. They count as resting. */
  entrants: (Row<'entrants'> & { isMissing: boolean })[]
  games: Match[]
}

export async function findTournament({ database }: ClubParts, id: string): Promise<Tournament | undefined> {
  const { tournaments } = database.tables
  return (await database.query.select().from(tournaments).where(eq(tournaments.id, id)))[0]
}

/** Whoever is no longer in the club has withdrawn, and a game that was not over by the end is left out. */
export async function fieldOf(
  { database: { query, tables } }: ClubParts,
  tournament: Tournament,
): Promise<StoredField> {
  const { entrants, clubMembers, matches } = tables
  const { id, clubId, status, endsAt } = tournament
  const rows = await query
    .select({ entrant: entrants, membership: clubMembers.status, seenAt: clubMembers.seenAt })
    .from(entrants)
    .leftJoin(clubMembers, and(eq(clubMembers.clubId, clubId), eq(clubMembers.playerId, entrants.playerId)))
    .where(eq(entrants.tournamentId, id))
    .orderBy(asc(entrants.seed))
  const games = await query
    .select()
    .from(matches)
    .where(eq(matches.tournamentId, id))
    .orderBy(asc(matches.round), asc(matches.board), asc(matches.createdAt))
  return {
    entrants: rows.map(({ entrant, membership, seenAt }) => {
      if (membership !== 'in') return { ...entrant, status: 'withdrawn', isMissing: false }
      const isMissing =
        entrant.status === 'active' && entrant.missedAt !== null && (seenAt ?? 0) <= entrant.missedAt
      return { ...entrant, status: isMissing ? 'resting' : entrant.status, isMissing }
    }),
    games: games.filter(
      ({ finishedAt }) => status !== 'finished' || (finishedAt ?? Infinity) <= (endsAt ?? 0),
    ),
  }
}

/** Whether a tournament may pair one of these players at any moment. */
export async function isInPlay(parts: ClubParts, playerIds: string[]): Promise<boolean> {
  const { tournaments, entrants } = parts.database.tables
  const rows = await parts.database.query
    .select({ tournament: tournaments, playerId: entrants.playerId })
    .from(entrants)
    .innerJoin(tournaments, eq(tournaments.id, entrants.tournamentId))
    .where(
      and(
        inArray(entrants.playerId, playerIds),
        eq(entrants.status, 'active'),
        eq(tournaments.status, 'playing'),
      ),
    )
  for (const { tournament, playerId } of rows) {
    if (isOverDays(tournament.config)) continue
    if (tournament.format !== 'knockout' || !knockedOut(await fieldOf(parts, tournament)).has(playerId))
      return true
  }
  return false
}
