import { sql, type Column, type SQL } from 'drizzle-orm'
import type { FinishedResult, PlayerResult } from '@/lib/arcade/game/result'
import { placeholders, prepared } from '../db/prepared'
import type { Tables } from '../db/tables'
import { isUnrated, type ResultListener } from './results'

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
    }),
)

export const addToRecords: ResultListener = async ({ tables, transaction, game, credits }) => {
  for (const { playerId, row } of credits)
    await addToTotals(transaction, tables).execute(totalOfOne(game.game, game.result, { ...row, playerId }))
}
