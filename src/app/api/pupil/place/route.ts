import { placeSchema } from '@/lib/classes/requests'
import { deviceRoute } from '@/server/http/route'

export const PUT = deviceRoute(async ({ services, userId, body }) =>
  services.lesson.checkIn(userId, await body(placeSchema)),
)
