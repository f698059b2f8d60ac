import { LIMITS } from '@/lib/arcade/protocol/limits'
import { deckFileSchema, readingItems } from '@/lib/decks/schemas'
import { inSlices } from '@/lib/slices'
import { adultRoute, userRoute } from '@/server/http/route'

/** A room's settings ask this of everybody. A pupil's list is always empty. */
export const GET = userRoute(async ({ services, userId }) => ({ decks: await services.decks.list(userId) }))

export const POST = adultRoute(async ({ services, userId, body }) => {
  const sent = await body(deckFileSchema, LIMITS.importBytes)
  return services.decks.create(userId, { ...sent, items: await inSlices(readingItems(sent.items)) })
})
