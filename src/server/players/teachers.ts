import { and, eq, gt, inArray, isNotNull, isNull, or, type SQL } from 'drizzle-orm'
import type { StaffRole } from '@/lib/classes/staff'
import type { Database } from '../db/database'
import type { Tables } from '../db/tables'

export const isCurrent = ({ staff }: Tables): SQL | undefined =>
  or(isNull(staff.expiresAt), gt(staff.expiresAt, Date.now()))

/** The classes that a player is in, first the one on their card, each with when they joined it. */
export async function enrolmentsOf(
  { query, tables: { pupils, players, enrolments } }: Database,
  playerId: string,
): Promise<{ classId: string; joinedAt: number }[]> {
  const [home] = await query
    .select({ classId: pupils.classId, movedAt: pupils.joinedAt, madeAt: players.createdAt })
    .from(pupils)
    .innerJoin(players, eq(players.id, pupils.playerId))
    .where(eq(pupils.playerId, playerId))
  if (!home) return []
  const others = await query
    .select()
    .from(enrolments)
    .where(eq(enrolments.playerId, playerId))
    .orderBy(enrolments.joinedAt)
  return [{ classId: home.classId, joinedAt: home.movedAt ?? home.madeAt }, ...others]
}

/** Everybody who teaches or helps in these classes just now, the leads first. */
export async function staffOf(
  { query, tables }: Database,
  classIds: string[],
): Promise<{ userId: string; role: StaffRole }[]> {
  const { classes, staff } = tables
  const leads = await query
    .select({ id: classes.id, userId: classes.teacherId })
    .from(classes)
    .where(inArray(classes.id, classIds))
  const invited = await query
    .select({ userId: staff.userId, role: staff.role })
    .from(staff)
    .where(and(inArray(staff.classId, classIds), isNotNull(staff.userId), isCurrent(tables)))
  leads.sort((a, b) => classIds.indexOf(a.id) - classIds.indexOf(b.id))
  invited.sort((a, b) => Number(a.role === 'helper') - Number(b.role === 'helper'))
  return [
    ...leads.map(({ userId }) => ({ userId, role: 'lead' as const })),
    ...invited.flatMap(({ userId, role }) => (userId ? { userId, role } : [])),
  ]
}
