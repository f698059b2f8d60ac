import { and, eq, inArray } from 'drizzle-orm'
import { isRefusal, refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { ClubParts, Row } from './parts'

/** How a user stands with a club that they belong to. All that is asked of a club starts from this. */
export interface Access {
  club: Row<'clubs'>
  userId: string
  isLeader: boolean
  /** Their players who are in it. */
  members: Row<'clubMembers'>[]
}

/** A stranger gets the same answer whether or not the thing exists. */
export const NOT_FOUND: Refusal = refusal(
  'not-found',
  phrase('There is nothing like that in any club of yours.'),
)
export const ONLY_LEADERS: Refusal = refusal('not-allowed', phrase('Only a leader of the club can do that.'))
export const NO_MEMBER: Refusal = refusal('not-found', phrase('That player is not in this club.'))
const NOT_YOURS = refusal('not-allowed', phrase('That is not one of your players in this club.'))

const SEEN_EVERY_MS = 5000
const HERE_FOR_MS = 20_000

export const isHere = ({ seenAt }: Pick<Row<'clubMembers'>, 'seenAt'>): boolean =>
  Date.now() - seenAt < HERE_FOR_MS

export const idsOf = ({ members }: Pick<Access, 'members'>): string[] =>
  members.map(({ playerId }) => playerId)

export const seesRatings = ({ club, isLeader }: Access): boolean => isLeader || !club.hidesRatings

/** Ends the call unless the player is the user's own, and in the club. */
export function ownMember({ members }: Access, playerId: string | undefined): Row<'clubMembers'> {
  const member = members.find((each) => each.playerId === playerId)
  if (!member) throw new RefusalError(NOT_YOURS)
  return member
}

/** A user's players' places in every club, whatever their status. */
export async function membershipsOf({ database }: ClubParts, userId: string): Promise<Row<'clubMembers'>[]> {
  const { clubMembers, players } = database.tables
  const rows = await database.query
    .select({ member: clubMembers })
    .from(players)
    .innerJoin(clubMembers, eq(clubMembers.playerId, players.id))
    .where(eq(players.userId, userId))
    .orderBy(players.createdAt)
  return rows.map(({ member }) => member)
}

export async function memberIn(
  { database }: ClubParts,
  clubId: string,
  playerId: string,
): Promise<(Row<'clubMembers'> & { userId: string }) | undefined> {
  const { clubMembers, players } = database.tables
  const [row] = await database.query
    .select({ member: clubMembers, userId: players.userId })
    .from(clubMembers)
    .innerJoin(players, eq(players.id, clubMembers.playerId))
    .where(and(eq(clubMembers.clubId, clubId), eq(clubMembers.playerId, playerId)))
  return row && { ...row.member, userId: row.userId }
}

export function membersOf(
  { database: { query, tables } }: ClubParts,
  clubId: string,
): Promise<Row<'clubMembers'>[]> {
  const { clubMembers } = tables
  return query
    .select()
    .from(clubMembers)
    .where(and(eq(clubMembers.clubId, clubId), eq(clubMembers.status, 'in')))
}

export async function findClub(
  { database: { query, tables } }: ClubParts,
  by: 'id' | 'code' | 'classId',
  value: string,
): Promise<Row<'clubs'> | undefined> {
  return (await query.select().from(tables.clubs).where(eq(tables.clubs[by], value)))[0]
}

/** In their own right, and not as the arcade's owner. */
export async function leads(
  { database, classes }: ClubParts,
  userId: string,
  club: Row<'clubs'>,
): Promise<boolean> {
  const { clubLeaders } = database.tables
  const rows = await database.query
    .select()
    .from(clubLeaders)
    .where(and(eq(clubLeaders.clubId, club.id), eq(clubLeaders.userId, userId)))
  return (
    rows.length > 0 || (club.classId !== null && !isRefusal(await classes.taughtBy(userId, club.classId)))
  )
}

export async function noteSeen(
  { database }: ClubParts,
  members: readonly Row<'clubMembers'>[],
): Promise<void> {
  const { clubMembers } = database.tables
  const stale = members.flatMap(({ playerId, seenAt }) =>
    Date.now() - seenAt > SEEN_EVERY_MS ? playerId : [],
  )
  if (stale.length > 0)
    await database.query
      .update(clubMembers)
      .set({ seenAt: Date.now() })
      .where(inArray(clubMembers.playerId, stale))
}

export async function accessTo(
  parts: ClubParts,
  userId: string,
  clubId: string | undefined,
): Promise<Access | Refusal> {
  const club = clubId && (await findClub(parts, 'id', clubId))
  if (!club) return NOT_FOUND
  const members = (await membershipsOf(parts, userId)).filter(
    (each) => each.clubId === club.id && each.status === 'in',
  )
  const isLeader = (await leads(parts, userId, club)) || (await parts.owner.isOwner(userId))
  return isLeader || members.length > 0 ? { club, userId, isLeader, members } : NOT_FOUND
}
