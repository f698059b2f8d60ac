import { and, eq, gt, inArray, sql } from 'drizzle-orm'
import { FIRST_RATING, ratingAfter, type Rating } from '@/lib/clubs/rating'
import type { Terms } from '@/lib/clubs/terms'
import { scoreIn } from '@/lib/clubs/tournaments/field'
import type { Database, Queries } from '../db/database'
import type { Tables } from '../db/tables'
import type { ResultListener } from './results'

type Pool = Pick<Terms, 'game' | 'variant'>
type Key = Pool & { playerId: string }

const at = ({ ratings }: Tables, { playerId, game, variant }: Key) =>
  and(eq(ratings.playerId, playerId), eq(ratings.game, game), eq(ratings.variant, variant))

/** Counts one more game. Writing first locks the row, so two games that end together cannot read the same rating. */
async function claim({ ratings }: Tables, transaction: Queries, key: Key): Promise<Rating> {
  const [row] = await transaction
    .insert(ratings)
    .values({ ...key, ...FIRST_RATING, games: 1 })
    .onConflictDoUpdate({
      target: [ratings.playerId, ratings.game, ratings.variant],
      set: { games: sql`${ratings.games} + 1` },
    })
    .returning({ rating: ratings.rating, deviation: ratings.deviation, volatility: ratings.volatility })
  return row ?? FIRST_RATING
}

export const rateMatch: ResultListener = async ({ tables, transaction, game: { result }, credits }) => {
  const { matches, players, ratings, ratingChanges } = tables
  const [match] = await transaction.select().from(matches).where(eq(matches.replayId, result.id))
  if (!match?.isRated || credits.length !== 2) return
  const playerIds = credits.map(({ playerId }) => playerId)
  // One may have signed in to the other's account since the game began.
  const users = await transaction
    .select({ id: players.userId })
    .from(players)
    .where(inArray(players.id, playerIds))
  if (users[0]?.id === users[1]?.id) return

  const { game, variant } = match
  const sides = []
  for (const playerId of playerIds)
    sides.push({ playerId, before: await claim(tables, transaction, { playerId, game, variant }) })
  for (const { playerId, before } of sides) {
    const key = { playerId, game, variant }
    const games = sides.flatMap((other) =>
      other.playerId === playerId ? [] : { opponent: other.before, score: scoreIn(match, playerId) },
    )
    const after = ratingAfter(before, games)
    await transaction.update(ratings).set(after).where(at(tables, key))
    await transaction
      .insert(ratingChanges)
      .values({ ...key, matchId: match.id, before, change: after.rating - before.rating, at: Date.now() })
  }
}

/** Takes back a game's change of ratings, once. For whoever has played since, only the points go back. */
export async function unrateMatch(tables: Tables, transaction: Queries, matchId: string): Promise<void> {
  const { ratings, ratingChanges: changes } = tables
  const taken = await transaction.delete(changes).where(eq(changes.matchId, matchId)).returning()
  for (const change of taken.sort((a, b) => (a.playerId < b.playerId ? -1 : 1))) {
    const { playerId, game, variant, before } = change
    const later = await transaction
      .select({ at: changes.at })
      .from(changes)
      .where(
        and(
          eq(changes.playerId, playerId),
          eq(changes.game, game),
          eq(changes.variant, variant),
          gt(changes.at, change.at),
        ),
      )
      .limit(1)
    await transaction
      .update(ratings)
      .set({
        ...(later.length === 0 && before),
        rating: sql`${ratings.rating} - ${change.change}`,
        games: sql`${ratings.games} - 1`,
      })
      .where(at(tables, change))
    await transaction.delete(ratings).where(and(at(tables, change), eq(ratings.games, 0)))
  }
}

/** A player who has no rating yet has the first. */
export async function ratingsIn(
  { query, tables: { ratings } }: Database,
  { game, variant }: Pool,
  playerIds: string[],
): Promise<(playerId: string) => number> {
  const rows = await query
    .select()
    .from(ratings)
    .where(and(inArray(ratings.playerId, playerIds), eq(ratings.game, game), eq(ratings.variant, variant)))
  const known = new Map(rows.map(({ playerId, rating }) => [playerId, rating]))
  return (playerId) => known.get(playerId) ?? FIRST_RATING.rating
}
