import { and, desc, eq } from 'drizzle-orm'
import { replayIdOf } from '@/lib/arcade/engine/replay-id'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { GameRecord, PastGame, PlayerRecords, Tally } from '@/lib/players/records'
import type { Database } from '../db/database'
import type { Tables } from '../db/tables'

const ROWS_AT_ONCE = 500

type Total = Tables['totals']['$inferSelect']

function tallyOf(totals: readonly Total[]): Tally {
  const sum = (field: 'played' | 'won' | 'lost' | 'drawn' | 'accuracySum' | 'accuracyCount'): number =>
    totals.reduce((all, total) => all + total[field], 0)
  const accuracy = sum('accuracyCount') === 0 ? null : Math.round(sum('accuracySum') / sum('accuracyCount'))
  return { played: sum('played'), won: sum('won'), lost: sum('lost'), drawn: sum('drawn'), accuracy }
}

/** A player's latest results in one game, newest first. */
async function pastGames(
  { tables: { results }, query }: Database,
  playerId: string,
  name: string,
  limit: number,
  skip = 0,
): Promise<PastGame[]> {
  const { seed, game, finishedAt, outcome, score, accuracy, duration, playerCount, unrated } = results
  const { botCount, playedIn, ending, opponentId } = results
  const figures = { outcome, score, accuracy, duration, playerCount, botCount }
  const rows = await query
    .select({ seed, game, finishedAt, ...figures, unrated, playedIn, ending, opponentId })
    .from(results)
    .where(and(eq(results.playerId, playerId), eq(game, name)))
    .orderBy(desc(finishedAt))
    .limit(limit)
    .offset(skip)
  return rows.map(({ seed: drawn, ...past }) => ({ id: replayIdOf(drawn), ...past }))
}

export async function* allPastGames(
  database: Database,
  playerId: string,
  game: string,
): AsyncGenerator<PastGame> {
  for (let skip = 0; ; skip += ROWS_AT_ONCE) {
    const some = await pastGames(database, playerId, game, ROWS_AT_ONCE, skip)
    yield* some
    if (some.length < ROWS_AT_ONCE) return
  }
}

const lastPlayed = ({ recent }: GameRecord): number => recent[0]?.finishedAt ?? 0

/** Reads one row of totals and a fixed number of results for each kind of game, however many were played. */
export async function readRecords(database: Database, playerId: string): Promise<PlayerRecords> {
  const { totals } = database.tables
  const rows = await database.query.select().from(totals).where(eq(totals.playerId, playerId))
  const games = await Promise.all(
    rows.map(async (total): Promise<GameRecord> => {
      const { game, bestTime, bestScore, scoreLabel } = total
      const recent = await pastGames(database, playerId, game, LIMITS.shownResults)
      return { game, ...tallyOf([total]), bestTime, bestScore, scoreLabel, recent }
    }),
  )
  games.sort((a, b) => b.played - a.played || lastPlayed(b) - lastPlayed(a))
  const recent = games.flatMap((game) => game.recent).sort((a, b) => b.finishedAt - a.finishedAt)
  return {
    ...tallyOf(rows),
    favourite: games[0]?.game ?? null,
    games,
    recent: recent.slice(0, LIMITS.shownResults),
  }
}
