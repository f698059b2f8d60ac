import { LIMITS } from '@/lib/arcade/protocol/limits'
import { deckFileSchema } from '@/lib/decks/schemas'
import { adultRoute, userRoute } from '@/server/http/route'

/** A room's settings ask this of everybody. A pupil's list is always empty. */
export const GET = userRoute(async ({ services, userId }) => ({ decks: await services.decks.list(userId) }))

export const POST = adultRoute(async ({ services, userId, body }) =>
  services.decks.create(userId, await body(deckFileSchema, LIMITS.importBytes)),
)
