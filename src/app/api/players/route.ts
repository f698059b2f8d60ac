import { adultRoute, userRoute } from '@/server/http/route'
import { newPlayerSchema } from '@/server/players/roster'

export const GET = userRoute(async ({ services, userId }) => ({
  players: await services.roster.list(userId),
}))

export const POST = adultRoute(async ({ services, userId, body }) =>
  services.roster.add(userId, await body(newPlayerSchema)),
)
