import { eq } from 'drizzle-orm'
import type { Role } from '@/lib/practice/learner'
import type { Database } from '../db/database'

async function usersOf(
  database: Database,
  playerId: string,
): Promise<{ userId: string; teacherId: string | null } | undefined> {
  const { players, pupils, classes } = database.tables
  const [player] = await database.query
    .select({ userId: players.userId, teacherId: classes.teacherId })
    .from(players)
    .leftJoin(pupils, eq(pupils.playerId, players.id))
    .leftJoin(classes, eq(classes.id, pupils.classId))
    .where(eq(players.id, playerId))
  return player
}

/** What a user is to a player: nothing, the one who practises, the one who is in charge, or in a family both. */
export async function rolesOf(database: Database, userId: string, playerId: string): Promise<Role[]> {
  const player = await usersOf(database, playerId)
  if (player?.userId === userId) return player.teacherId ? ['learner'] : ['learner', 'adult']
  return player?.teacherId === userId ? ['adult'] : []
}

/** The user who is in charge of a player, and whose decks they may be set. Empty once the player is deleted. */
export async function adultOf(database: Database, playerId: string): Promise<string[]> {
  const player = await usersOf(database, playerId)
  return player ? [player.teacherId ?? player.userId] : []
}
