import { savedGameSchema } from '@/lib/arcade/engine/saved-game'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { userRoute } from '@/server/http/route'

export const POST = userRoute(async ({ services, userId, body }) =>
  services.hotSeatResults.accept(userId, await body(savedGameSchema, LIMITS.savedGameBytes)),
)
