import { and, eq, inArray, isNull, ne, notExists } from 'drizzle-orm'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { clubCodeOf } from '@/lib/clubs/code'
import type { ClubChanges } from '@/lib/clubs/requests'
import { TYPED_PLACE_WORDS, type ClubSettings } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { drawClassCode } from '../classes/secrets'
import { findClub, type Access } from './access'
import { logAct } from './log'
import { closeRooms } from './matches'
import type { ClubParts } from './parts'

type Charter = Pick<ClubSettings, 'name' | 'description' | 'joinPolicy'>

export async function freeCode(parts: ClubParts): Promise<string> {
  const code = clubCodeOf(drawClassCode())
  return (await findClub(parts, 'code', code)) ? freeCode(parts) : code
}

export const clubRow = (charter: Charter, code: string): Omit<Access['club'], 'classId'> => ({
  ...charter,
  id: randomId(),
  code,
  hidesRatings: false,
  typedIn: [],
  createdAt: Date.now(),
})

export async function foundClub(
  parts: ClubParts,
  userId: string,
  charter: Charter,
): Promise<{ id: string; code: string } | Refusal> {
  const { clubs, clubLeaders } = parts.database.tables
  const club = clubRow(charter, await freeCode(parts))
  return parts.database.transaction(async (transaction) => {
    const led = await transaction.select().from(clubLeaders).where(eq(clubLeaders.userId, userId))
    if (led.length >= CLUB_LIMITS.clubsPerUser)
      return refusal(
        'limit-reached',
        phrase('You can lead at most {clubsPerUser} clubs. Delete one first.', {
          clubsPerUser: CLUB_LIMITS.clubsPerUser,
        }),
      )
    await transaction.insert(clubs).values(club)
    await transaction.insert(clubLeaders).values({ clubId: club.id, userId })
    return { id: club.id, code: club.code }
  }, `clubs:${userId}`)
}

export async function changeClub(parts: ClubParts, access: Access, changes: ClubChanges): Promise<void> {
  const { query, tables } = parts.database
  if (Object.keys(changes).length === 0) return
  await query.update(tables.clubs).set(changes).where(eq(tables.clubs.id, access.club.id))
  const { typedIn, hidesRatings } = changes
  const detail = [
    typedIn &&
      (typedIn.length > 0
        ? phrase('Typing is on {typedIn}.', {
            typedIn: typedIn.map((place) => TYPED_PLACE_WORDS[place]).join(', '),
          })
        : phrase('Typing is off.')),
    hidesRatings !== undefined &&
      (hidesRatings ? phrase('Ratings are hidden.') : phrase('Ratings are shown.')),
  ]
  await logAct(parts, access, phrase('Changed the settings'), { detail: detail.filter(Boolean).join(' ') })
}

/** Its members keep their ratings and their records. */
export async function deleteClub(parts: ClubParts, clubId: string): Promise<void> {
  const { query, tables } = parts.database
  await closeRooms(parts, eq(tables.matches.clubId, clubId))
  await query.delete(tables.clubs).where(eq(tables.clubs.id, clubId))
}

/** No club is left without a grown-up. */
export async function deleteClubsLedOnlyBy(parts: ClubParts, userId: string): Promise<void> {
  const { query, tables } = parts.database
  const { clubs, clubLeaders } = tables
  const led = query.select({ id: clubLeaders.clubId }).from(clubLeaders).where(eq(clubLeaders.userId, userId))
  const others = query
    .select()
    .from(clubLeaders)
    .where(and(eq(clubLeaders.clubId, clubs.id), ne(clubLeaders.userId, userId)))
  const orphans = await query
    .select({ id: clubs.id })
    .from(clubs)
    .where(and(inArray(clubs.id, led), isNull(clubs.classId), notExists(others)))
  for (const { id } of orphans) await deleteClub(parts, id)
}
