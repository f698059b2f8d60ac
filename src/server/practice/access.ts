import { eq } from 'drizzle-orm'
import type { Role } from '@/lib/practice/learner'
import type { Database } from '../db/database'

/** What a user is to a player: nothing, the one who practises, the one who is in charge, or in a family both. */
export async function rolesOf(database: Database, userId: string, playerId: string): Promise<Role[]> {
  const { players } = database.tables
  const [player] = await database.query
    .select({ userId: players.userId })
    .from(players)
    .where(eq(players.id, playerId))
  return player?.userId === userId ? ['learner', 'adult'] : []
}
