import { noticesFor } from '@/server/clubs/notices'
import { userRoute } from '@/server/http/route'

export const GET = userRoute(async ({ services, userId }) => ({
  notices: await noticesFor(services, userId),
}))
