import { and, eq, inArray } from 'drizzle-orm'
import type { Catalog } from '@/lib/arcade/game/catalog'
import type { Queries } from '../db/database'
import type { Tables } from '../db/tables'
import type { ResultListener } from '../stats/results'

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

/** Lets a game's supplier keep what it wants to know of each player on a later day. */
export function takingNotes(catalog: Catalog): ResultListener {
  return async ({ tables, transaction, game: { game, config, state }, credits }) => {
    const supplier = catalog.find(game)?.supplier
    if (!supplier?.takeNotes) return
    const { gameNotes } = tables
    const earlier = await notesOf(
      tables,
      transaction,
      game,
      credits.map(({ playerId }) => playerId),
    )
    for (const [index, { playerId, seatId }] of credits.entries()) {
      const notes = supplier.takeNotes(earlier[index], {
        config,
        state,
        playerId: seatId,
        date: Date.now(),
      })
      await transaction
        .insert(gameNotes)
        .values({ playerId, game, notes })
        .onConflictDoUpdate({ target: [gameNotes.playerId, gameNotes.game], set: { notes } })
    }
  }
}

/** By game. */
export async function allNotesOf({ gameNotes }: Tables, queries: Queries, playerId: string): Promise<object> {
  const rows = await queries.select().from(gameNotes).where(eq(gameNotes.playerId, playerId))
  return Object.fromEntries(rows.map(({ game, notes }) => [game, notes]))
}
