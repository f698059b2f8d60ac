import { eq } from 'drizzle-orm'
import type { Role } from '@/lib/practice/learner'
import type { Need } from '@/lib/players/needs'
import type { Database } from '../db/database'
import { enrolmentsOf, staffOf } from '../players/teachers'

/** A helper knows of the pupil, and sees none of their answers. */
type Access = Role | 'helper'

async function usersOf(database: Database, playerId: string): Promise<{ userId: string; role: Access }[]> {
  const { players } = database.tables
  const [player] = await database.query
    .select({ userId: players.userId })
    .from(players)
    .where(eq(players.id, playerId))
  if (!player) return []
  const classIds = (await enrolmentsOf(database, playerId)).map(({ classId }) => classId)
  const adults = classIds.length > 0 ? await staffOf(database, classIds) : [{ ...player, role: 'lead' }]
  return [
    { ...player, role: 'learner' },
    ...adults.map(({ userId, role }) => ({
      userId,
      role: role === 'helper' ? ('helper' as const) : ('adult' as const),
    })),
  ]
}

/** What a user is to a player: nothing, the one who practises, one who is in charge, or in a family both. */
export async function rolesOf(database: Database, userId: string, playerId: string): Promise<Access[]> {
  return (await usersOf(database, playerId)).flatMap((user) => (user.userId === userId ? user.role : []))
}

/** The users who are in charge of a player, and whose decks they may be set. Empty once the player is deleted. */
export async function adultOf(database: Database, playerId: string): Promise<string[]> {
  return (await usersOf(database, playerId)).flatMap(({ userId, role }) => (role === 'adult' ? userId : []))
}

export async function needsOf({ query, tables: { players } }: Database, playerId: string): Promise<Need[]> {
  return (
    (await query.select({ needs: players.needs }).from(players).where(eq(players.id, playerId)))[0]?.needs ??
    []
  )
}
