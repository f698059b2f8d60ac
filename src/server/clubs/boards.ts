import { and, count, eq, gt, sql, sum } from 'drizzle-orm'
import { isProvisional } from '@/lib/clubs/rating'
import { titleOf, type Terms } from '@/lib/clubs/terms'
import { topPlaces } from '@/lib/clubs/top-places'
import type { BoardRow, Boards } from '@/lib/clubs/views'
import { idsOf, membersOf, seesRatings, type Access } from './access'
import { facesOf } from './faces'
import { wasPlayed } from './matches'
import { DAY_MS, type ClubParts } from './parts'

const IMPROVED_WITHIN_MS = 30 * DAY_MS

type Pool = Pick<Terms, 'game' | 'variant'>
type Figure = Pool & { playerId: string | null; value: number | string | null; deviation?: number }

/** For each game that the club has played, the most played first, with every member's row. */
export type Figures = Boards[]

/** The top, and the user's own players. */
export function boardsFor(access: Access, figures: Figures): Boards[] {
  const shown = (rows: BoardRow[]): BoardRow[] => {
    const top = topPlaces(rows)
    return rows.filter((row) => row.value > 0 && (top.includes(row) || idsOf(access).includes(row.player.id)))
  }
  return figures.map(({ title, rating, wins, improved }) => ({
    title,
    wins: shown(wins),
    rating: seesRatings(access) ? shown(rating) : [],
    improved: seesRatings(access) ? shown(improved) : [],
  }))
}

export async function figuresOf(parts: ClubParts, clubId: string): Promise<Figures> {
  const { query, tables } = parts.database
  const { matches, ratings, ratingChanges: changes, clubMembers } = tables
  const played = and(eq(matches.clubId, clubId), wasPlayed(tables))
  const pool = { game: matches.game, variant: matches.variant }
  const pools = await query
    .select(pool)
    .from(matches)
    .where(played)
    .groupBy(matches.game, matches.variant)
    .orderBy(sql`count(*) desc`)
  const winner = sql<
    string | null
  >`case ${matches.score} when 1 then ${matches.firstId} when 0 then ${matches.secondId} end`
  const wins = await query
    .select({ ...pool, playerId: winner, value: count() })
    .from(matches)
    .where(played)
    .groupBy(matches.game, matches.variant, sql`3`)
  const rated = await query
    .select({
      game: ratings.game,
      variant: ratings.variant,
      playerId: ratings.playerId,
      value: ratings.rating,
      deviation: ratings.deviation,
    })
    .from(clubMembers)
    .innerJoin(ratings, eq(ratings.playerId, clubMembers.playerId))
    .where(eq(clubMembers.clubId, clubId))
  const gains = await query
    .select({
      game: changes.game,
      variant: changes.variant,
      playerId: changes.playerId,
      value: sum(changes.change),
    })
    .from(clubMembers)
    .innerJoin(changes, eq(changes.playerId, clubMembers.playerId))
    .where(and(eq(clubMembers.clubId, clubId), gt(changes.at, Date.now() - IMPROVED_WITHIN_MS)))
    .groupBy(changes.game, changes.variant, changes.playerId)

  const members = idsOf({ members: await membersOf(parts, clubId) })
  const faceOf = await facesOf(parts, members)
  function board(figures: readonly Figure[], { game, variant }: Pool): BoardRow[] {
    const inPool = new Map(
      figures
        .filter((each) => each.game === game && each.variant === variant)
        .map((each) => [each.playerId, each]),
    )
    const hasPlayed = (playerId: string): boolean =>
      inPool.has(playerId) ||
      rated.some((each) => each.playerId === playerId && each.game === game && each.variant === variant)
    const sorted = members
      .filter(hasPlayed)
      .map((playerId) => ({ playerId, value: Math.round(Number(inPool.get(playerId)?.value ?? 0)) }))
      .sort((a, b) => b.value - a.value)
    return sorted.map(({ playerId, value }) => ({
      player: faceOf(playerId),
      place: 1 + sorted.findIndex((other) => other.value === value),
      value,
      isProvisional: isProvisional({ deviation: inPool.get(playerId)?.deviation ?? 0 }),
    }))
  }
  return pools.map((each) => ({
    title: titleOf(parts.catalog.find(each.game), each),
    rating: board(rated, each),
    wins: board(wins, each),
    improved: board(gains, each),
  }))
}
