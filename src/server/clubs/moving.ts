import { and, eq, inArray } from 'drizzle-orm'
import type { Queries } from '../db/database'
import type { Tables } from '../db/tables'

/** A guest who signs in goes on leading their clubs. What is their players' moves with the players. */
export async function moveClubs(
  tables: Tables,
  transaction: Queries,
  guestId: string,
  accountId: string,
): Promise<void> {
  const { clubLeaders, clubLog, messages, tournaments, matches } = tables
  const ledAlready = transaction
    .select({ id: clubLeaders.clubId })
    .from(clubLeaders)
    .where(eq(clubLeaders.userId, accountId))
  await transaction
    .delete(clubLeaders)
    .where(and(eq(clubLeaders.userId, guestId), inArray(clubLeaders.clubId, ledAlready)))
  await transaction.update(clubLeaders).set({ userId: accountId }).where(eq(clubLeaders.userId, guestId))
  await transaction.update(clubLog).set({ userId: accountId }).where(eq(clubLog.userId, guestId))
  await transaction.update(messages).set({ leaderId: accountId }).where(eq(messages.leaderId, guestId))
  await transaction.update(tournaments).set({ lentBy: accountId }).where(eq(tournaments.lentBy, guestId))
  await transaction.update(matches).set({ lentBy: accountId }).where(eq(matches.lentBy, guestId))
}
