import { userRoute } from '@/server/http/route'

export const GET = userRoute(async ({ services, userId }) => ({
  games: await services.replays.hostedBy(userId),
}))
