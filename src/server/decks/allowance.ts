import { count, eq, sum } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Queries } from '../db/database'
import type { Tables } from '../db/tables'

export const NO_DECK = refusal('not-found', phrase('That deck has been deleted, or is not yours.'))

export const TOO_BIG = refusal(
  'too-large',
  phrase('A deck can take {importBytes} MB with its pictures. Remove some pictures or questions.', {
    importBytes: LIMITS.importBytes / 1e6,
  }),
)
const FULL = refusal(
  'limit-reached',
  phrase(
    'Your decks can take {deckBytesPerUser} MB in all, and have {deckPicturesPerUser} pictures. Delete one first.',
    {
      deckBytesPerUser: LIMITS.deckBytesPerUser / 1e6,
      deckPicturesPerUser: LIMITS.deckPicturesPerUser.toLocaleString('en'),
    },
  ),
)

/** Names the transactions that change one user's decks, so that they take turns. */
export const decksOf = (userId: string): string => `decks:${userId}`

/** Called after a write that adds something. Throwing undoes the transaction. */
export async function checkAllowance(
  { decks, deckPictures }: Tables,
  transaction: Queries,
  userId: string,
): Promise<void> {
  const isOwn = eq(decks.userId, userId)
  const [texts] = await transaction
    .select({ bytes: sum(decks.bytes) })
    .from(decks)
    .where(isOwn)
  const [pictures] = await transaction
    .select({ bytes: sum(deckPictures.bytes), size: count() })
    .from(deckPictures)
    .innerJoin(decks, eq(decks.id, deckPictures.deckId))
    .where(isOwn)
  const bytes = Number(texts?.bytes) + Number(pictures?.bytes)
  if (bytes > LIMITS.deckBytesPerUser || (pictures?.size ?? 0) > LIMITS.deckPicturesPerUser)
    throw new RefusalError(FULL)
}
