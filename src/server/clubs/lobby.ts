import { and, desc, eq, inArray } from 'drizzle-orm'
import { FIRST_RATING } from '@/lib/clubs/rating'
import { isOverDays } from '@/lib/clubs/terms'
import { sidesOf } from '@/lib/clubs/tournaments/field'
import type { ClubView } from '@/lib/clubs/views'
import { idsOf, isHere, membersOf, seesRatings, type Access } from './access'
import { challengesWhere, challengeViews } from './challenges'
import { followClass } from './class-clubs'
import { countToDo } from './desk'
import { facesOf } from './faces'
import { matchViews, wasPlayed, type Match } from './matches'
import type { ClubParts } from './parts'
import { mayRead, studySummary } from './study-access'
import { blocksAmong } from './ties'
import { tournamentSummary } from './tournament-view'

const RECENT_GAMES = 10
const SHOWN_GAMES = 100
const SHOWN_TOURNAMENTS = 50

const byName = new Intl.Collator('en', { numeric: true })

/** A game at one sitting comes before one over days, and then the one between the stronger players. */
async function bestFirst({ database }: ClubParts, games: Match[]): Promise<Match[]> {
  const { ratings } = database.tables
  const rows = await database.query
    .select()
    .from(ratings)
    .where(inArray(ratings.playerId, games.flatMap(sidesOf)))
  const known = new Map(
    rows.map(({ playerId, game, variant, rating }) => [[playerId, game, variant].join(), rating]),
  )
  const strengthOf = (match: Match): number =>
    sidesOf(match).reduce(
      (sum, id) => sum + (known.get([id, match.game, match.variant].join()) ?? FIRST_RATING.rating),
      0,
    )
  return games.sort(
    (a, b) => Number(isOverDays(a.config)) - Number(isOverDays(b.config)) || strengthOf(b) - strengthOf(a),
  )
}

export async function lobbyView(parts: ClubParts, access: Access, origin: () => string): Promise<ClubView> {
  const { query, tables } = parts.database
  const { matches, challenges, tournaments, studies } = tables
  const { club, isLeader } = access
  const { id, name, description, joinPolicy, hidesRatings, typedIn, code } = club
  if (isLeader) await followClass(parts, club)
  const mine = idsOf(access)
  const members = await membersOf(parts, id)
  const faceOf = await facesOf(parts, idsOf({ members }))
  const isBlocked = await blocksAmong(parts, mine)
  const offers = (await challengesWhere(parts, eq(challenges.clubId, id))).filter(
    ({ kind, fromId, toId, isDeclined }) =>
      mine.includes(fromId) ||
      (kind === 'open'
        ? !mine.some((own) => isBlocked(own, fromId))
        : mine.includes(toId ?? '') && !isDeclined),
  )
  const inClub = eq(matches.clubId, id)
  const playing = await query
    .select()
    .from(matches)
    .where(and(inClub, eq(matches.status, 'playing')))
    .orderBy(matches.createdAt, matches.board)
  const recent = await query
    .select()
    .from(matches)
    .where(and(inClub, wasPlayed(tables)))
    .orderBy(desc(matches.finishedAt))
    .limit(RECENT_GAMES)
  const held = await query
    .select()
    .from(tournaments)
    .where(eq(tournaments.clubId, id))
    .orderBy(desc(tournaments.createdAt))
    .limit(SHOWN_TOURNAMENTS)
  const written = await query
    .select()
    .from(studies)
    .where(eq(studies.clubId, id))
    .orderBy(desc(studies.createdAt))
  return {
    ...{ id, name, description, joinPolicy, hidesRatings, typedIn, isLeader, mine },
    desk: isLeader
      ? {
          code,
          joinUrl: `${origin()}/clubs/join/${code}`,
          isClass: club.classId !== null,
          toDo: await countToDo(parts, id),
        }
      : null,
    members: members
      .map((member) => ({ ...faceOf(member.playerId), title: member.title, isHere: isHere(member) }))
      .sort((a, b) => byName.compare(a.name, b.name)),
    challenges: await challengeViews(
      parts,
      seesRatings(access) ? offers : offers.map((offer) => ({ ...offer, minRating: null, maxRating: null })),
    ),
    playing: await matchViews(parts, (await bestFirst(parts, playing)).slice(0, SHOWN_GAMES)),
    recent: await matchViews(parts, recent),
    tournaments: held.map((tournament) => tournamentSummary(parts, tournament)),
    studies: written.filter((study) => mayRead(access, study)).map((study) => studySummary(access, study)),
  }
}
