import * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import { openRoute, userRoute } from '@/server/http/route'

const STARS = phrase('Give from 1 to 5 stars.')
const starsSchema = z.object({ stars: z.int(STARS).min(1, STARS).max(5, STARS) })

export const GET = openRoute<{ game: string }>(async ({ services, params, request }) =>
  services.catalogue.about(params.game, (await services.identity.userOf(request.headers.get('cookie')))?.id),
)

export const PUT = userRoute<{ game: string }>(async ({ services, params, userId, body }) =>
  services.catalogue.rate(userId, params.game, (await body(starsSchema)).stars),
)
