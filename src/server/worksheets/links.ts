import { and, count, eq } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { parseWorksheet, type WorksheetSettings } from '@/lib/worksheets/settings'
import type { Database } from '../db/database'

const NOT_FOUND = refusal(
  'not-found',
  phrase('That worksheet was not found. Check that the whole link was copied.'),
)
const TOO_MANY = refusal(
  'limit-reached',
  phrase('You have shared {worksheetLinksPerUser} worksheets, which is the most. Send this one as a PDF.', {
    worksheetLinksPerUser: LIMITS.worksheetLinksPerUser,
  }),
)

/** Sharing the same settings again gives the same link. */
export function shareWorksheet(
  database: Database,
  userId: string,
  worksheet: WorksheetSettings,
): Promise<{ id: string } | Refusal> {
  const { worksheetLinks } = database.tables
  const settings = JSON.stringify(worksheet)
  return database.transaction(async (transaction) => {
    const isOwn = eq(worksheetLinks.userId, userId)
    const [same] = await transaction
      .select({ id: worksheetLinks.id })
      .from(worksheetLinks)
      .where(and(isOwn, eq(worksheetLinks.settings, settings)))
    if (same) return same
    const [own] = await transaction.select({ size: count() }).from(worksheetLinks).where(isOwn)
    if (own && own.size >= LIMITS.worksheetLinksPerUser) return TOO_MANY
    const id = randomId(24)
    await transaction.insert(worksheetLinks).values({ id, userId, settings, createdAt: Date.now() })
    return { id }
  }, `worksheet-links:${userId}`)
}

/** A link whose generator this version lacks is refused: it never gives other problems. */
export async function sharedWorksheet(
  { query, tables: { worksheetLinks } }: Database,
  id: string,
): Promise<WorksheetSettings | Refusal> {
  const [link] = await query.select().from(worksheetLinks).where(eq(worksheetLinks.id, id))
  if (!link) return NOT_FOUND
  const parsed = parseWorksheet(JSON.parse(link.settings))
  return parsed.ok
    ? parsed.value
    : refusal(
        'bad-settings',
        phrase('That worksheet needs a newer Abacade. {message}', { message: parsed.message }),
      )
}

export async function worksheetsSharedBy(
  { query, tables: { worksheetLinks } }: Database,
  userId: string,
): Promise<object[]> {
  const links = await query.select().from(worksheetLinks).where(eq(worksheetLinks.userId, userId))
  return links.map(({ settings, createdAt }) => ({ createdAt, settings: JSON.parse(settings) }))
}
