import { and, eq, gt, gte, inArray, isNull, notExists, sql, sum } from 'drizzle-orm'
import type { Queries } from '../db/database'
import { placeholders, prepared } from '../db/prepared'
import type { Tables } from '../db/tables'

const raise = prepared('raise-earnings', (queries, { earnings }) =>
  queries
    .insert(earnings)
    .values(placeholders('playerId', 'sheetId', 'at', 'stars'))
    .onConflictDoUpdate({
      target: [earnings.playerId, earnings.sheetId],
      set: { stars: sql`excluded.stars` },
      setWhere: gt(sql`excluded.stars`, earnings.stars),
    }),
)

/** A sheet earns a star for each right answer. Marking it down takes none back, and marking it up again adds none. */
export async function earn(
  tables: Tables,
  transaction: Queries,
  earning: Tables['earnings']['$inferInsert'],
): Promise<void> {
  if (earning.stars > 0) await raise(transaction, tables).execute(earning)
}

/** A try whose keys are hidden counts once it is handed in: sooner, the count would tell which answers were right. */
export async function starsEarned(
  { earnings, attempts, assignments }: Tables,
  queries: Queries,
  playerIds: string[],
  since = 0,
): Promise<number> {
  const secretTry = queries
    .select({ id: attempts.sheetId })
    .from(attempts)
    .innerJoin(assignments, eq(assignments.id, attempts.assignmentId))
    .where(
      and(
        eq(attempts.playerId, earnings.playerId),
        eq(attempts.sheetId, earnings.sheetId),
        isNull(attempts.finishedAt),
        eq(assignments.keys, 'due'),
      ),
    )
  const [row] = await queries
    .select({ stars: sum(earnings.stars) })
    .from(earnings)
    .where(and(inArray(earnings.playerId, playerIds), gte(earnings.at, since), notExists(secretTry)))
  return Number(row?.stars ?? 0)
}
