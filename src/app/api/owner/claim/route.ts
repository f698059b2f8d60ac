import * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import { adultRoute, userRoute } from '@/server/http/route'

const claimSchema = z.object({ token: z.string(phrase('That link is not whole. Copy all of it.')) })

export const GET = userRoute(async ({ services, userId }) => ({
  isOwner: await services.owner.isOwner(userId),
}))

export const POST = adultRoute(
  async ({ services, userId, body }) =>
    (await services.owner.claim(userId, (await body(claimSchema)).token)) ?? {},
)
