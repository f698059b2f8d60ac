import { LIMITS } from '@/lib/arcade/protocol/limits'
import { newClassSchema } from '@/lib/classes/requests'
import { adultRoute } from '@/server/http/route'

export const GET = adultRoute(async ({ services, userId }) => ({
  classes: await services.classes.list(userId),
}))

export const POST = adultRoute(async ({ services, userId, body }) =>
  services.classes.create(userId, await body(newClassSchema, LIMITS.pupilListBytes)),
)
