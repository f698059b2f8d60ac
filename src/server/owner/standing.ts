import { and, eq, exists, not, notInArray } from 'drizzle-orm'
import type { Database, Queries } from '../db/database'
import type { Tables } from '../db/tables'

/** When a guest becomes somebody else, what they are to the arcade goes with them. */
export async function moveStanding(
  tables: Tables,
  transaction: Queries,
  guestId: string,
  userId: string,
): Promise<void> {
  const { owners, ownerActs, approvals, recoveryCodes, accounts } = tables
  await transaction.update(owners).set({ userId }).where(eq(owners.userId, guestId))
  await transaction.update(ownerActs).set({ byId: userId }).where(eq(ownerActs.byId, guestId))
  await transaction.update(ownerActs).set({ aboutId: userId }).where(eq(ownerActs.aboutId, guestId))
  for (const { isGiven } of await transaction
    .delete(approvals)
    .where(eq(approvals.userId, guestId))
    .returning()) {
    const adding = transaction.insert(approvals).values({ userId, isGiven })
    await (isGiven
      ? adding.onConflictDoUpdate({ target: approvals.userId, set: { isGiven } })
      : adding.onConflictDoNothing())
  }
  const { packages, gameStars } = tables
  await transaction.update(packages).set({ uploaderId: userId }).where(eq(packages.uploaderId, guestId))
  const rated = transaction
    .select({ game: gameStars.game })
    .from(gameStars)
    .where(eq(gameStars.userId, userId))
  await transaction
    .update(gameStars)
    .set({ userId })
    .where(and(eq(gameStars.userId, guestId), notInArray(gameStars.game, rated)))
  // A code that opened an account would get round its password.
  const isAccount = exists(transaction.select().from(accounts).where(eq(accounts.userId, userId)))
  await transaction
    .update(recoveryCodes)
    .set({ userId })
    .where(and(eq(recoveryCodes.userId, guestId), not(isAccount)))
}

/** The same, for the download of a user's data. */
export async function standingOf({ query, tables }: Database, userId: string): Promise<object> {
  const { owners, ownerActs, approvals, libraryDecks, decks, packages, gameStars } = tables
  const [approval] = await query.select().from(approvals).where(eq(approvals.userId, userId))
  const { at, what } = ownerActs
  return {
    isOwner: (await query.select().from(owners).where(eq(owners.userId, userId))).length > 0,
    approval: approval && (approval.isGiven ? 'given' : 'asked'),
    ownersActsAboutYou: await query
      .select({ at, what })
      .from(ownerActs)
      .where(eq(ownerActs.aboutId, userId))
      .orderBy(at),
    uploadedGames: await query
      .select({ name: packages.name })
      .from(packages)
      .where(eq(packages.uploaderId, userId)),
    gameStars: await query
      .select({ game: gameStars.game, stars: gameStars.stars })
      .from(gameStars)
      .where(eq(gameStars.userId, userId)),
    inLibrary: await query
      .select({ title: decks.title, folder: libraryDecks.folder })
      .from(libraryDecks)
      .innerJoin(decks, eq(decks.id, libraryDecks.deckId))
      .where(eq(decks.userId, userId)),
  }
}
