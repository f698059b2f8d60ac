import { and, eq, inArray } from 'drizzle-orm'
import type { FinishedGame } from '@/lib/arcade/engine/saved-game'
import type { Supplier } from '@/lib/arcade/engine/supplier'
import type { Queries } from '../db/database'
import type { Tables } from '../db/tables'
import type { Credit } from '../stats/credit'

/** In the order of `playerIds`, with null for a player who has none. */
export async function notesOf(
  { gameNotes }: Tables,
  queries: Queries,
  game: string,
  playerIds: string[],
): Promise<unknown[]> {
  const rows = await queries
    .select()
    .from(gameNotes)
    .where(and(eq(gameNotes.game, game), inArray(gameNotes.playerId, playerIds)))
  return playerIds.map((id) => rows.find(({ playerId }) => playerId === id)?.notes ?? null)
}

export async function takeNotes(
  tables: Tables,
  transaction: Queries,
  supplier: Supplier | undefined,
  { game, config, state }: FinishedGame,
  credited: Credit[],
): Promise<void> {
  if (!supplier?.takeNotes) return
  const { gameNotes } = tables
  const earlier = await notesOf(
    tables,
    transaction,
    game,
    credited.map(({ playerId }) => playerId),
  )
  for (const [index, { seatId, playerId }] of credited.entries()) {
    const notes = supplier.takeNotes(earlier[index], { config, state, playerId: seatId, date: Date.now() })
    await transaction
      .insert(gameNotes)
      .values({ playerId, game, notes })
      .onConflictDoUpdate({ target: [gameNotes.playerId, gameNotes.game], set: { notes } })
  }
}

/** By game. */
export async function allNotesOf({ gameNotes }: Tables, queries: Queries, playerId: string): Promise<object> {
  const rows = await queries.select().from(gameNotes).where(eq(gameNotes.playerId, playerId))
  return Object.fromEntries(rows.map(({ game, notes }) => [game, notes]))
}
