import { unreadGameSchema } from '@/lib/arcade/saved-games/saved-game'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { userRoute } from '@/server/http/route'

export const POST = userRoute(({ services, userId, body }) =>
  services.hotSeatResults.accept(userId, () => body(unreadGameSchema, LIMITS.savedGameBytes)),
)
