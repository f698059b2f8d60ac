import { and, count, desc, eq, inArray } from 'drizzle-orm'
import { isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { isProvisional } from '@/lib/clubs/rating'
import { titleOf } from '@/lib/clubs/terms'
import { scoreIn } from '@/lib/clubs/tournaments/field'
import type { Profile, RatingView, Tally } from '@/lib/clubs/views'
import { NOT_YOUR_PLAYER } from '../players/roster'
import { accessTo, idsOf, memberIn, NO_MEMBER, seesRatings, type Access } from './access'
import { facesOf } from './faces'
import { matchViews, playedBy, wasPlayed } from './matches'
import type { ClubParts } from './parts'
import { mutingOf } from './typed-text'

const GRAPH_POINTS = 200
const RECENT_GAMES = 10

export async function ratingsOf({ database, catalog }: ClubParts, playerId: string): Promise<RatingView[]> {
  const { ratings } = database.tables
  const rows = await database.query
    .select()
    .from(ratings)
    .where(eq(ratings.playerId, playerId))
    .orderBy(desc(ratings.games))
  return rows.map(({ game, variant, rating, deviation, games }) => ({
    ...{ game, variant, rating, deviation, games },
    title: titleOf(catalog.find(game), { game, variant }),
    isProvisional: isProvisional({ deviation }),
  }))
}

/** For the player's own user, and for those who share a club with them. One club that hides them from a child is enough. */
export async function ratingsFor(
  parts: ClubParts,
  userId: string,
  playerId: string,
): Promise<{ ratings: RatingView[]; isHidden?: true } | Refusal> {
  const { clubMembers } = parts.database.tables
  const shared: Access[] = []
  for (const { clubId } of await parts.database.query
    .select()
    .from(clubMembers)
    .where(and(eq(clubMembers.playerId, playerId), eq(clubMembers.status, 'in')))) {
    const access = await accessTo(parts, userId, clubId)
    if (!isRefusal(access)) shared.push(access)
  }
  if (shared.length === 0 && !(await parts.roster.list(userId)).some(({ id }) => id === playerId))
    return NOT_YOUR_PLAYER
  const isShown = shared.some(({ isLeader }) => isLeader) || shared.every(seesRatings)
  return isShown ? { ratings: await ratingsOf(parts, playerId) } : { ratings: [], isHidden: true }
}

async function withGraphs(parts: ClubParts, playerId: string): Promise<Profile['ratings']> {
  const { ratingChanges: changes } = parts.database.tables
  const latest = await parts.database.query
    .select()
    .from(changes)
    .where(eq(changes.playerId, playerId))
    .orderBy(desc(changes.at))
    .limit(GRAPH_POINTS)
  // Back from today's, so that a voided game leaves no step.
  return (await ratingsOf(parts, playerId)).map((rating) => {
    const graph = [rating.rating]
    for (const { game, variant, change } of latest)
      if (game === rating.game && variant === rating.variant) graph.unshift((graph[0] ?? 0) - change)
    return { ...rating, graph: graph.map(Math.round) }
  })
}

/** Its games are this club's alone, since the others' opponents may be strangers here. */
export async function profileOf(
  parts: ClubParts,
  access: Access,
  playerId: string,
): Promise<Profile | Refusal> {
  const { query, tables } = parts.database
  const { matches, ties } = tables
  const member = await memberIn(parts, access.club.id, playerId)
  if (member?.status !== 'in') return NO_MEMBER
  const mine = idsOf(access)
  const isPrivy = access.isLeader || mine.includes(playerId)
  const theirs = and(eq(matches.clubId, access.club.id), playedBy(tables, [playerId]), wasPlayed(tables))
  const { firstId, secondId, score } = matches
  const outcomes = await query
    .select({ firstId, secondId, score, games: count() })
    .from(matches)
    .where(theirs)
    .groupBy(firstId, secondId, score)
  const opponentIn = (outcome: (typeof outcomes)[number]): string =>
    (outcome.firstId === playerId ? outcome.secondId : outcome.firstId) ?? ''
  const tallyOf = (some: typeof outcomes): Tally => {
    const scoring = (points: number): number =>
      some.reduce((games, outcome) => games + (scoreIn(outcome, playerId) === points ? outcome.games : 0), 0)
    return { won: scoring(1), drawn: scoring(0.5), lost: scoring(0) }
  }
  const opponents = [...new Set(outcomes.map(opponentIn))].filter((id) => isPrivy || mine.includes(id))
  const faceOf = await facesOf(parts, [playerId, ...opponents])
  const tied = await query
    .select()
    .from(ties)
    .where(and(inArray(ties.playerId, mine), eq(ties.otherId, playerId)))
  return {
    ...faceOf(playerId),
    title: member.title,
    bio: member.bio,
    ratings: seesRatings(access) ? await withGraphs(parts, playerId) : [],
    totals: tallyOf(outcomes),
    headToHead: opponents.map((id) => ({
      opponent: faceOf(id),
      ...tallyOf(outcomes.filter((each) => opponentIn(each) === id)),
    })),
    recent: await matchViews(
      parts,
      await query.select().from(matches).where(theirs).orderBy(desc(matches.finishedAt)).limit(RECENT_GAMES),
    ),
    ties: Object.fromEntries(tied.map((row) => [row.playerId, row.tie])),
    muted: isPrivy ? mutingOf(member) : null,
  }
}
