import { count, sum } from 'drizzle-orm'
import type { Figures } from '@/lib/packages/popularity'
import type { Database } from '../db/database'

/** Without a hash, those of all its versions together. */
export type FiguresOf = (game: string, contentHash?: string) => Figures

export async function figuresByVersion({
  query,
  tables: { gameCounts, gameStars },
}: Database): Promise<FiguresOf> {
  const counted = await query.select().from(gameCounts)
  const rated = await query
    .select({
      game: gameStars.game,
      contentHash: gameStars.contentHash,
      ratings: count(),
      stars: sum(gameStars.stars),
    })
    .from(gameStars)
    .groupBy(gameStars.game, gameStars.contentHash)
  return (game, contentHash) => {
    const total = <Row extends { game: string; contentHash: string }>(
      rows: Row[],
      column: keyof Row,
    ): number =>
      rows.reduce(
        (all, row) =>
          all +
          (row.game === game && row.contentHash === (contentHash ?? row.contentHash)
            ? Number(row[column])
            : 0),
        0,
      )
    const ratings = total(rated, 'ratings')
    const stars = ratings > 0 ? total(rated, 'stars') / ratings : null
    return { starts: total(counted, 'starts'), finishes: total(counted, 'finishes'), ratings, stars }
  }
}
