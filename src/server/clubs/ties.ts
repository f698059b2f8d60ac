import { and, eq, inArray, or } from 'drizzle-orm'
import type { Tie } from '@/lib/clubs/views'
import type { ClubParts } from './parts'

export async function setTie(
  { database }: ClubParts,
  playerId: string,
  otherId: string,
  tie: Tie | null,
): Promise<void> {
  const { query, tables } = database
  const { ties } = tables
  if (tie === null)
    await query.delete(ties).where(and(eq(ties.playerId, playerId), eq(ties.otherId, otherId)))
  else
    await query
      .insert(ties)
      .values({ playerId, otherId, tie })
      .onConflictDoUpdate({ target: [ties.playerId, ties.otherId], set: { tie } })
}

/** Whether either of two has blocked the other. One of the two has to be among `playerIds`. */
export async function blocksAmong(
  { database }: ClubParts,
  playerIds: string[],
): Promise<(a: string, b: string) => boolean> {
  const { ties } = database.tables
  const rows = await database.query
    .select()
    .from(ties)
    .where(
      and(eq(ties.tie, 'blocks'), or(inArray(ties.playerId, playerIds), inArray(ties.otherId, playerIds))),
    )
  const pairs = new Set(rows.map(({ playerId, otherId }) => `${playerId} ${otherId}`))
  return (a, b) => pairs.has(`${a} ${b}`) || pairs.has(`${b} ${a}`)
}
