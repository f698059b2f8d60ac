import { and, eq } from 'drizzle-orm'
import type { ResultListener } from '../stats/results'

/** Ends the try that a game was, or lets its class start the same game again in one press. */
export const handIn: ResultListener = async ({
  tables: { attempts, classes },
  transaction,
  game,
  playedIn,
  credits,
}) => {
  if (playedIn.classId) {
    const lastGame = { game: game.game, config: { ...game.config } }
    await transaction.update(classes).set({ lastGame }).where(eq(classes.id, playedIn.classId))
  }
  for (const { playerId, row } of playedIn.filesEachAnswer ? credits : [])
    await transaction
      .update(attempts)
      .set({ finishedAt: Date.now(), outcome: row.outcome })
      .where(and(eq(attempts.playerId, playerId), eq(attempts.sheetId, game.result.id)))
}
