import { userRoute } from '@/server/http/route'

export const GET = userRoute(async ({ services, userId }) => ({ decks: await services.decks.list(userId) }))
