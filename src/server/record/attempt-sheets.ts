import { and, eq, gt, isNull, or, sql } from 'drizzle-orm'
import type { Answer } from '@/lib/questions/record/answer'
import { verdictAfter } from '@/lib/work/rulings'
import type { Database, Queries } from '../db/database'
import type { Tables } from '../db/tables'

/** A player's sheets whose right answers they may not see yet, in a review or anywhere else. */
export async function sealedSheets(
  { query, tables }: Database,
  playerId: string,
): Promise<Set<string | null>> {
  const { attempts, assignments, markNotes } = tables
  const dueAt = sql`coalesce(${markNotes.dueAt}, ${assignments.dueAt})`
  const rows = await query
    .select({ sheetId: attempts.sheetId })
    .from(attempts)
    .innerJoin(assignments, eq(assignments.id, attempts.assignmentId))
    .leftJoin(
      markNotes,
      and(eq(markNotes.playerId, attempts.playerId), eq(markNotes.columnId, assignments.id)),
    )
    .where(
      and(
        eq(attempts.playerId, playerId),
        eq(assignments.keys, 'due'),
        or(isNull(attempts.finishedAt), gt(dueAt, Date.now())),
      ),
    )
  return new Set(rows.map(({ sheetId }) => sheetId))
}

/** Notes how a try is going, and marks its answers as the teacher has ruled on those of others. */
export async function followAttempt(
  { attempts, assignments }: Tables,
  transaction: Queries,
  { playerId, sheetId }: { playerId: string; sheetId: string },
  answers: Answer[],
): Promise<Answer[]> {
  const missesInRow = answers.length - 1 - answers.findLastIndex(({ isRight }) => isRight)
  const [attempt] = await transaction
    .update(attempts)
    .set({ missesInRow, activeAt: Date.now() })
    .where(and(eq(attempts.playerId, playerId), eq(attempts.sheetId, sheetId)))
    .returning({ assignmentId: attempts.assignmentId })
  if (!attempt) return answers
  const [set] = await transaction
    .select({ rulings: assignments.rulings })
    .from(assignments)
    .where(eq(assignments.id, attempt.assignmentId))
  return answers.map((answer) => ({ ...answer, verdict: verdictAfter(answer, set?.rulings ?? []) }))
}
