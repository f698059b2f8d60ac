import { and, asc, eq, gt, inArray, lt } from 'drizzle-orm'
import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import type { Rules } from '@/lib/owner/rules'
import { giveWay } from '@/lib/slices'
import type { Database } from '../db/database'
import type { Tables } from '../db/tables'
import { AnswerRecord } from '../record/answer-record'

const DAY_MS = 86_400_000
const READ_AT_ONCE = 200
const DELETED_AT_ONCE = 20

/** Each step is one short statement. The caller lets rooms have their turn between steps, and may stop at any. */
type Steps = AsyncGenerator<void>

async function* rowsOf<Row extends { id: string }>(
  read: (after: string) => Promise<Row[]>,
): AsyncGenerator<Row> {
  for (let rows = await read(''); rows.length > 0; rows = await read(rows.at(-1)?.id ?? '')) {
    yield* rows
    await giveWay()
  }
}

async function* deleteReplays({ query, tables: { replays } }: Database, before: number): Steps {
  const { id, finishedAt } = replays
  const read = (after: string): Promise<{ id: string; finishedAt: number }[]> =>
    query.select({ id, finishedAt }).from(replays).where(gt(id, after)).orderBy(asc(id)).limit(READ_AT_ONCE)
  for await (const row of rowsOf(read))
    if (row.finishedAt < before) yield void (await query.delete(replays).where(eq(id, row.id)))
}

/** The tables that have rows for each player. What those rows added up to is elsewhere, and stays. */
function historiesIn({ results, practiceSessions }: Tables, { gameDays, answerDays }: Rules): History[] {
  return [
    { days: gameDays, table: results, key: results.seed, at: results.finishedAt },
    { days: answerDays, table: practiceSessions, key: practiceSessions.id, at: practiceSessions.startedAt },
  ]
}

interface History {
  days: number | null
  table: Tables['results' | 'practiceSessions']
  key: AnyPgColumn
  at: AnyPgColumn
}

function everyPlayer({ query, tables: { players } }: Database): AsyncGenerator<{ id: string }> {
  return rowsOf((after) =>
    query
      .select({ id: players.id })
      .from(players)
      .where(gt(players.id, after))
      .orderBy(asc(players.id))
      .limit(READ_AT_ONCE),
  )
}

async function* deleteSheets(database: Database, before: number): Steps {
  const record = new AnswerRecord(database)
  for await (const { id } of everyPlayer(database))
    for (let hasMore = true; hasMore; yield) hasMore = await record.retireOld(id, before)
}

async function* deleteHistory(database: Database, { table, key, at }: History, before: number): Steps {
  const { query } = database
  for await (const player of everyPlayer(database)) {
    const isTheirs = eq(table.playerId, player.id)
    const old = query
      .select({ key })
      .from(table)
      .where(and(isTheirs, lt(at, before)))
      .limit(DELETED_AT_ONCE)
    for (let hasMore = true; hasMore; yield)
      hasMore =
        (
          await query
            .delete(table)
            .where(and(isTheirs, inArray(key, old)))
            .returning({ key })
        ).length === DELETED_AT_ONCE
  }
}

/** Deletes the games and answers that are older than the owner keeps them. */
export async function* deleteOld(database: Database, rules: Rules, now: number): Steps {
  if (rules.gameDays !== null) yield* deleteReplays(database, now - rules.gameDays * DAY_MS)
  if (rules.answerDays !== null) yield* deleteSheets(database, now - rules.answerDays * DAY_MS)
  for (const history of historiesIn(database.tables, rules))
    if (history.days !== null) yield* deleteHistory(database, history, now - history.days * DAY_MS)
}
