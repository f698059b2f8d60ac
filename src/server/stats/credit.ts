import { and, eq, inArray, sql, type Column, type SQL } from 'drizzle-orm'
import type { FinishedResult, PlayerResult } from '@/lib/arcade/engine/result'
import type { FinishedGame } from '@/lib/arcade/engine/saved-game'
import { seatOf, stopgapsIn } from '@/lib/arcade/engine/seat'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Queries } from '../db/database'
import { placeholders, prepared } from '../db/prepared'
import type { Tables } from '../db/tables'

const incoming = (column: Column): SQL => sql`excluded.${sql.identifier(column.name)}`
const added = (column: Column): SQL => sql`${column} + ${incoming(column)}`
// Not min() or least(): the two databases disagree on their names, and on null.
const better = (column: Column, beats: '<' | '>'): SQL =>
  sql`case when ${column} is null or ${incoming(column)} ${sql.raw(beats)} ${column} then ${incoming(column)} else ${column} end`

const isUnrated = ({ unrated = false }: FinishedResult, { part }: PlayerResult): boolean =>
  unrated || part !== undefined

function totalOfOne(
  game: string,
  result: FinishedResult,
  row: PlayerResult,
): Tables['totals']['$inferInsert'] {
  const { playerId, outcome, score, accuracy = null } = row
  const unrated = isUnrated(result, row)
  return {
    playerId,
    game,
    played: 1,
    won: Number(outcome === 'won'),
    lost: Number(outcome === 'lost'),
    drawn: Number(outcome === 'drawn'),
    bestTime: outcome === 'won' && !unrated ? Math.round(result.duration) : null,
    bestScore: unrated ? null : score,
    scoreLabel: result.scoreLabel ?? null,
    accuracySum: accuracy ?? 0,
    accuracyCount: Number(accuracy !== null),
  }
}

const findOwner = prepared('find-owner', (queries, { players, pupils }) =>
  queries
    .select({ userId: players.userId, classId: pupils.classId })
    .from(players)
    .leftJoin(pupils, eq(pupils.playerId, players.id))
    .where(eq(players.id, sql.placeholder('playerId'))),
)

const insertResult = prepared('insert-result', (queries, { results }) =>
  queries
    .insert(results)
    .values({
      ...placeholders(
        'playerId',
        'seed',
        'game',
        'finishedAt',
        'outcome',
        'score',
        'accuracy',
        'duration',
        'playerCount',
      ),
      unrated: sql.placeholder('unrated'),
    })
    .onConflictDoNothing()
    .returning({ playerId: results.playerId }),
)

/** The database does the sums, so that two games which end together cannot overwrite each other's. */
const addToTotals = prepared('add-to-totals', (queries, { totals }) =>
  queries
    .insert(totals)
    .values(
      placeholders(
        'playerId',
        'game',
        'played',
        'won',
        'lost',
        'drawn',
        'bestTime',
        'bestScore',
        'scoreLabel',
        'accuracySum',
        'accuracyCount',
      ),
    )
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
    .returning({ played: totals.played }),
)

/** One goes for each that comes, once there are too many. */
async function dropOldest(
  { results }: Tables,
  transaction: Queries,
  playerId: string,
  game: string,
): Promise<void> {
  const isTheirs = and(eq(results.playerId, playerId), eq(results.game, game))
  const oldest = transaction
    .select({ seed: results.seed })
    .from(results)
    .where(isTheirs)
    .orderBy(results.finishedAt)
    .limit(1)
  await transaction.delete(results).where(and(eq(results.playerId, playerId), inArray(results.seed, oldest)))
}

/** A seat of a finished game, and the player on whose record it went. */
export interface Credit {
  seatId: string
  playerId: string
}

/**
 * Adds a game to the records of its players who are still on a roster, or with `userId` of that user's alone.
 * A child who moved device has it on the new one, unless they are a pupil, whose record is their class's.
 * Returns those to whom it was new.
 */
export async function creditGame(
  tables: Tables,
  transaction: Queries,
  { game, seed, seats, result, isLoaded }: FinishedGame,
  userId?: string,
): Promise<Credit[]> {
  if (isLoaded) return []
  const shared = {
    game,
    seed,
    finishedAt: Date.now(),
    duration: Math.round(result.duration),
    playerCount: seats.length - stopgapsIn(seats).length,
  }
  const ownerOf = async (playerId: string): Promise<{ userId: string; classId: string | null } | undefined> =>
    (await findOwner(transaction, tables).execute({ playerId }))[0]
  const people: (Credit & { row: PlayerResult })[] = []
  for (const row of result.players) {
    const seat = seatOf(seats, row.playerId)
    if (seat?.bot !== null) continue
    const first = await ownerOf(seat.playerId)
    const playerId = (!first?.classId && seat.continuedAs) || seat.playerId
    const owner = playerId === seat.playerId ? first : await ownerOf(playerId)
    if (owner && (userId ?? owner.userId) === owner.userId)
      people.push({ seatId: seat.playerId, playerId, row })
  }
  const credited: Credit[] = []
  // In one order everywhere, so that transactions cannot deadlock.
  for (const { seatId, playerId, row } of people.sort((a, b) => (a.playerId < b.playerId ? -1 : 1))) {
    const { outcome, score, accuracy = null } = row
    const inserted = await insertResult(transaction, tables).execute({
      ...shared,
      playerId,
      outcome,
      score,
      accuracy,
      unrated: isUnrated(result, row),
    })
    if (inserted.length === 0) continue
    const [total] = await addToTotals(transaction, tables).execute(
      totalOfOne(game, result, { ...row, playerId }),
    )
    if (total && total.played > LIMITS.keptResults) await dropOldest(tables, transaction, playerId, game)
    credited.push({ seatId, playerId })
  }
  return credited
}
