import { and, eq } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Done } from '@/lib/arcade/protocol/messages'
import { refusal } from '@/lib/arcade/protocol/refusal'
import { CLASS_FULL } from '@/lib/classes/requests'
import { phrase } from '@/lib/language/phrase'
import type { Database } from '../db/database'
import { enrolmentsOf } from '../players/teachers'

/** Puts a pupil in one more class. */
export async function alsoEnrol(database: Database, playerId: string, classId: string): Promise<Done> {
  const { pupils, enrolments } = database.tables
  const theirs = await enrolmentsOf(database, playerId)
  if (theirs.some((each) => each.classId === classId)) return { ok: true }
  if (theirs.length >= LIMITS.classesPerPupil)
    return refusal(
      'limit-reached',
      phrase('A pupil can be in at most {classesPerPupil} classes. Take them out of one first.', {
        classesPerPupil: LIMITS.classesPerPupil,
      }),
    )
  return database.transaction(async (transaction): Promise<Done> => {
    const own = await transaction.$count(pupils, eq(pupils.classId, classId))
    if (
      own + (await transaction.$count(enrolments, eq(enrolments.classId, classId))) >=
      LIMITS.pupilsPerClass
    )
      return refusal('limit-reached', CLASS_FULL)
    await transaction
      .insert(enrolments)
      .values({ classId, playerId, joinedAt: Date.now() })
      .onConflictDoNothing()
    return { ok: true }
  }, `class:${classId}`)
}

/** Takes a pupil out of a class, and their card follows them. False if it is their only one, where they stay. */
export function withdraw(
  database: Database,
  playerId: string,
  classId: string,
  heir?: string,
): Promise<boolean> {
  const { pupils, enrolments } = database.tables
  const isTheirs = eq(enrolments.playerId, playerId)
  return database.transaction(async (transaction) => {
    const others = await transaction.select().from(enrolments).where(isTheirs).orderBy(enrolments.joinedAt)
    const ending =
      [classId, heir].flatMap((id) => others.find((each) => each.classId === id) ?? [])[0] ?? others[0]
    if (!ending) return false
    if (ending.classId !== classId) {
      const moved = await transaction
        .update(pupils)
        .set({ classId: ending.classId, joinedAt: ending.joinedAt })
        .where(and(eq(pupils.playerId, playerId), eq(pupils.classId, classId)))
        .returning({ playerId: pupils.playerId })
      if (moved.length === 0) return true
    }
    await transaction.delete(enrolments).where(and(isTheirs, eq(enrolments.classId, ending.classId)))
    return true
  }, `pupil:${playerId}`)
}

/** Those of a class's pupils who are in another too. */
export async function sharedPupils(
  { query, tables: { pupils, enrolments } }: Database,
  classId: string,
): Promise<Set<string>> {
  const visitors = await query
    .select({ id: enrolments.playerId })
    .from(enrolments)
    .where(eq(enrolments.classId, classId))
  const own = await query
    .select({ id: pupils.playerId })
    .from(pupils)
    .innerJoin(enrolments, eq(enrolments.playerId, pupils.playerId))
    .where(eq(pupils.classId, classId))
  return new Set([...visitors, ...own].map(({ id }) => id))
}
