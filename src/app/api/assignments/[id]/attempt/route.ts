import { attemptSchema } from '@/lib/work/requests'
import { userRoute } from '@/server/http/route'

export const POST = userRoute<{ id: string }>(async ({ services, userId, params, body }) =>
  services.attempts.open(userId, params.id, (await body(attemptSchema)).playerId),
)
