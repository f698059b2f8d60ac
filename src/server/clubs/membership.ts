import { and, count, eq, inArray, or } from 'drizzle-orm'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { ClubSummary, MemberStatus } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { NOT_YOUR_PLAYER } from '../players/roster'
import { isRude } from '../rude-words'
import { leads, memberIn, membershipsOf } from './access'
import { facesOf } from './faces'
import type { ClubParts, Row } from './parts'

const BANNED = refusal('banned', phrase('A leader has closed this club to you.'))
const ASK_TEACHER = refusal(
  'not-allowed',
  phrase('Your teacher decides which clubs you can join. Ask them about this one.'),
)

/** The class on a pupil's card, even if it is archived, and any other that they are in. None for any other player. */
export async function classesOf(
  { classes }: ClubParts,
  by: 'userId' | 'playerId',
  id: string,
): Promise<string[]> {
  const [pupil] = await classes.pupils(by, id)
  const attended = pupil ? await classes.attendedBy(pupil.face.id) : []
  return pupil ? [...new Set([pupil.classId, ...attended.map((each) => each.id)])] : []
}

/** A pupil may be in their class's club, in one that their teacher leads, and in any that their teacher has allowed. */
export async function isAllowedIn(parts: ClubParts, club: Row<'clubs'>, playerId: string): Promise<boolean> {
  const { query, tables } = parts.database
  const { allowedClubs, clubLeaders } = tables
  const classIds = await classesOf(parts, 'playerId', playerId)
  if (classIds.length === 0 || classIds.includes(club.classId ?? '')) return true
  const allowed = await query.select().from(allowedClubs).where(eq(allowedClubs.clubId, club.id))
  if (allowed.some(({ classId }) => classIds.includes(classId))) return true
  for (const { userId } of await query.select().from(clubLeaders).where(eq(clubLeaders.clubId, club.id)))
    for (const classId of classIds) if (!isRefusal(await parts.classes.taughtBy(userId, classId))) return true
  return false
}

export async function joinClub(
  parts: ClubParts,
  club: Row<'clubs'>,
  userId: string,
  playerId: string,
): Promise<{ id: string; name: string; status: MemberStatus } | Refusal> {
  const { clubMembers } = parts.database.tables
  const player = (await parts.roster.list(userId)).find(({ id }) => id === playerId)
  if (!player) return NOT_YOUR_PLAYER
  if (!(await isAllowedIn(parts, club, playerId))) return ASK_TEACHER
  const all = await membershipsOf(parts, userId)
  const here = all.filter(({ clubId }) => clubId === club.id)
  const before = here.find((member) => member.playerId === playerId)?.status
  const answer = { id: club.id, name: club.name }
  if (before === 'banned') return BANNED
  if (before === 'in' || before === 'waiting') return { ...answer, status: before }
  if (
    all.filter((member) => member.playerId === playerId && member.status === 'in').length >=
    CLUB_LIMITS.clubsPerUser
  )
    return refusal(
      'limit-reached',
      phrase('A player can be in at most {clubsPerUser} clubs. Leave one first.', {
        clubsPerUser: CLUB_LIMITS.clubsPerUser,
      }),
    )

  // A new player on a device that was turned out or muted may be a sister, or the same child. A leader can tell.
  const isDoubtful =
    isRude(player.name) ||
    here.some(
      ({ status, mutedUntil }) => status === 'banned' || status === 'removed' || mutedUntil > Date.now(),
    )
  const mustWait = (club.joinPolicy === 'approval' || isDoubtful) && !(await leads(parts, userId, club))
  const status = mustWait ? 'waiting' : 'in'
  return parts.database.transaction(async (transaction) => {
    const [size] = await transaction
      .select({ members: count() })
      .from(clubMembers)
      .where(and(eq(clubMembers.clubId, club.id), inArray(clubMembers.status, ['in', 'waiting'])))
    if ((size?.members ?? 0) >= CLUB_LIMITS.membersPerClub)
      return refusal(
        'limit-reached',
        phrase('This club has {membersPerClub} members, which is all it can hold.', {
          membersPerClub: CLUB_LIMITS.membersPerClub,
        }),
      )
    await transaction
      .insert(clubMembers)
      .values({ clubId: club.id, playerId, status, seenAt: Date.now() })
      .onConflictDoUpdate({ target: [clubMembers.clubId, clubMembers.playerId], set: { status } })
    return { ...answer, status }
  }, `club:${club.id}`)
}

export async function changeMember(
  { database: { query, tables } }: ClubParts,
  { clubId, playerId }: Pick<Row<'clubMembers'>, 'clubId' | 'playerId'>,
  changes: Partial<Row<'clubMembers'>>,
): Promise<void> {
  const { clubMembers } = tables
  await query
    .update(clubMembers)
    .set(changes)
    .where(and(eq(clubMembers.clubId, clubId), eq(clubMembers.playerId, playerId)))
}

/** Their games and tournaments follow by themselves: the keeper takes whoever is no member to have given up. */
export async function turnOut(
  parts: ClubParts,
  { clubId, playerId }: Pick<Row<'clubMembers'>, 'clubId' | 'playerId'>,
  changes: Partial<Row<'clubMembers'>> & { status: MemberStatus },
): Promise<void> {
  const { query, tables } = parts.database
  const { challenges } = tables
  await changeMember(parts, { clubId, playerId }, changes)
  await query
    .delete(challenges)
    .where(
      and(eq(challenges.clubId, clubId), or(eq(challenges.fromId, playerId), eq(challenges.toId, playerId))),
    )
  const member = await memberIn(parts, clubId, playerId)
  if (member) await parts.rooms.dismissWatcher(member.userId)
}

/** With `all`, every club of the arcade, for its owner. */
export async function clubsOf(parts: ClubParts, userId: string, all = false): Promise<ClubSummary[]> {
  const { query, tables } = parts.database
  const { clubs, clubLeaders } = tables
  const members = (await membershipsOf(parts, userId)).filter(
    ({ status }) => status === 'in' || status === 'waiting',
  )
  const led = (await query.select().from(clubLeaders).where(eq(clubLeaders.userId, userId))).map(
    ({ clubId }) => clubId,
  )
  const taught = (await parts.classes.list(userId)).flatMap(({ id, role }) => (role === 'helper' ? [] : id))
  const own = or(
    inArray(clubs.id, [...led, ...members.map(({ clubId }) => clubId)]),
    inArray(clubs.classId, taught),
  )
  const rows = await query
    .select()
    .from(clubs)
    .where(all ? undefined : own)
    .orderBy(clubs.createdAt)
  const faceOf = await facesOf(
    parts,
    members.map(({ playerId }) => playerId),
  )
  return rows.map(({ id, name, classId }) => ({
    id,
    name,
    isLeader: all || led.includes(id) || taught.includes(classId ?? ''),
    players: members.flatMap(({ clubId, playerId, status }) =>
      clubId === id ? { ...faceOf(playerId), isWaiting: status === 'waiting' } : [],
    ),
  }))
}
