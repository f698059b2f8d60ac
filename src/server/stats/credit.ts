import { and, asc, eq, inArray, sql, type Column, type SQL } from 'drizzle-orm'
import type { FinishedResult, PlayerResult } from '@/lib/arcade/engine/result'
import type { FinishedGame } from '@/lib/arcade/engine/saved-game'
import { seatOf } from '@/lib/arcade/engine/seat'
import type { Queries } from '../db/database'
import type { Tables } from '../db/tables'

const incoming = (column: Column): SQL => sql`excluded.${sql.identifier(column.name)}`
const added = (column: Column): SQL => sql`${column} + ${incoming(column)}`
// Not min() or least(): the two databases disagree on their names, and on null.
const better = (column: Column, beats: '<' | '>'): SQL =>
  sql`case when ${column} is null or ${incoming(column)} ${sql.raw(beats)} ${column} then ${incoming(column)} else ${column} end`

function totalOfOne(
  game: string,
  result: FinishedResult,
  row: PlayerResult,
): Tables['totals']['$inferInsert'] {
  const { playerId, outcome, score, accuracy = null } = row
  return {
    playerId,
    game,
    played: 1,
    won: Number(outcome === 'won'),
    lost: Number(outcome === 'lost'),
    drawn: Number(outcome === 'drawn'),
    bestTime: outcome === 'won' && !result.unrated ? Math.round(result.duration) : null,
    bestScore: result.unrated ? null : score,
    scoreLabel: result.scoreLabel ?? null,
    accuracySum: accuracy ?? 0,
    accuracyCount: Number(accuracy !== null),
  }
}

/** The database does the sums, so that two games which end together cannot overwrite each other's. */
async function addToTotals(
  { totals }: Tables,
  transaction: Queries,
  rows: Tables['totals']['$inferInsert'][],
): Promise<void> {
  await transaction
    .insert(totals)
    .values(rows)
    .onConflictDoUpdate({
      target: [totals.playerId, totals.game],
      set: {
        played: added(totals.played),
        won: added(totals.won),
        lost: added(totals.lost),
        drawn: added(totals.drawn),
        bestTime: better(totals.bestTime, '<'),
        bestScore: better(totals.bestScore, '>'),
        scoreLabel: sql`coalesce(${incoming(totals.scoreLabel)}, ${totals.scoreLabel})`,
        accuracySum: added(totals.accuracySum),
        accuracyCount: added(totals.accuracyCount),
      },
    })
}

/** The results of people who are still on a roster, in one order so that transactions cannot deadlock. */
async function resultsOfPeople(
  { players }: Tables,
  transaction: Queries,
  { result, seats }: FinishedGame,
  userId: string | undefined,
): Promise<PlayerResult[]> {
  const people = result.players.filter(({ playerId }) => seatOf(seats, playerId)?.bot === null)
  const ids = people.map(({ playerId }) => playerId)
  const known = await transaction
    .select({ id: players.id })
    .from(players)
    .where(and(inArray(players.id, ids), userId === undefined ? undefined : eq(players.userId, userId)))
    .orderBy(asc(players.id))
  return known.flatMap(({ id }) => people.find(({ playerId }) => playerId === id) ?? [])
}

/** Adds a game to its players' records, or with `userId` to that user's players' alone. Returns those to whom it was new. */
export async function creditGame(
  tables: Tables,
  transaction: Queries,
  finished: FinishedGame,
  userId?: string,
): Promise<string[]> {
  const { game, seed, seats, result } = finished
  const people = await resultsOfPeople(tables, transaction, finished, userId)
  if (people.length === 0) return []
  const shared = {
    game,
    seed,
    finishedAt: Date.now(),
    duration: Math.round(result.duration),
    playerCount: seats.length,
    unrated: result.unrated ?? false,
  }
  const inserted = await transaction
    .insert(tables.results)
    .values(
      people.map(({ playerId, outcome, score, accuracy }) => ({
        ...shared,
        playerId,
        outcome,
        score,
        accuracy,
      })),
    )
    .onConflictDoNothing()
    .returning({ playerId: tables.results.playerId })
  const credited = inserted.map(({ playerId }) => playerId)
  const totals = people
    .filter(({ playerId }) => credited.includes(playerId))
    .map((row) => totalOfOne(game, result, row))
  if (totals.length > 0) await addToTotals(tables, transaction, totals)
  return credited
}
