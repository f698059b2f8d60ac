import { and, eq } from 'drizzle-orm'
import type { ClassClubView } from '@/lib/clubs/views'
import type { StoredClass } from '../classes/classes'
import { findClub, membersOf } from './access'
import { clubRow, freeCode } from './founding'
import { classesOf, isAllowedIn, turnOut } from './membership'
import type { ClubParts, Row } from './parts'

/** Brings in the class's new pupils, and lets go of those who have left it. Whoever was removed stays out. */
export async function followClass(parts: ClubParts, club: Row<'clubs'> | undefined): Promise<void> {
  if (!club?.classId) return
  const { query, tables } = parts.database
  const { clubMembers } = tables
  const pupils = new Set((await parts.classes.pupils('classId', club.classId)).map(({ face }) => face.id))
  for (const member of await query.select().from(clubMembers).where(eq(clubMembers.clubId, club.id))) {
    if (pupils.delete(member.playerId) || !member.isByClass) continue
    await turnOut(parts, member, { status: 'left' })
    await query
      .delete(clubMembers)
      .where(and(eq(clubMembers.clubId, club.id), eq(clubMembers.playerId, member.playerId)))
  }
  if (pupils.size > 0)
    await query
      .insert(clubMembers)
      .values(
        [...pupils].map((playerId) => ({
          clubId: club.id,
          playerId,
          status: 'in' as const,
          isByClass: true,
        })),
      )
      .onConflictDoNothing()
}

/** A new pupil finds their class's club without anybody having opened it since. */
export async function followClassesOf(parts: ClubParts, userId: string): Promise<void> {
  for (const classId of await classesOf(parts, 'userId', userId))
    await followClass(parts, await findClub(parts, 'classId', classId))
}

/** Anybody else with its code has to be let in. */
export async function makeClassClub(parts: ClubParts, { id: classId, name }: StoredClass): Promise<void> {
  const { query, tables } = parts.database
  const club = clubRow({ name, description: '', joinPolicy: 'approval' }, await freeCode(parts))
  await query
    .insert(tables.clubs)
    .values({ ...club, classId })
    .onConflictDoNothing()
  await followClass(parts, await findClub(parts, 'classId', classId))
}

export async function allowClub({ database }: ClubParts, classId: string, clubId: string): Promise<void> {
  await database.query.insert(database.tables.allowedClubs).values({ classId, clubId }).onConflictDoNothing()
}

/** The class's pupils who are in it leave. */
export async function disallowClub(parts: ClubParts, classId: string, clubId: string): Promise<void> {
  const { query, tables } = parts.database
  const { allowedClubs } = tables
  await query
    .delete(allowedClubs)
    .where(and(eq(allowedClubs.classId, classId), eq(allowedClubs.clubId, clubId)))
  const club = await findClub(parts, 'id', clubId)
  const pupils = (await parts.classes.pupils('classId', classId)).map(({ face }) => face.id)
  for (const member of await membersOf(parts, clubId))
    if (club && pupils.includes(member.playerId) && !(await isAllowedIn(parts, club, member.playerId)))
      await turnOut(parts, member, { status: 'left' })
}

export async function classClubView(parts: ClubParts, classId: string): Promise<ClassClubView> {
  const { query, tables } = parts.database
  const { allowedClubs, clubs } = tables
  const club = await findClub(parts, 'classId', classId)
  const allowed = await query
    .select({ id: clubs.id, name: clubs.name })
    .from(allowedClubs)
    .innerJoin(clubs, eq(clubs.id, allowedClubs.clubId))
    .where(eq(allowedClubs.classId, classId))
  return { club: club ? { id: club.id, name: club.name } : null, allowed }
}
