import { purchaseSchema, restylingSchema } from '@/lib/rewards/requests'
import { userRoute } from '@/server/http/route'

export const GET = userRoute<{ id: string }>(({ services, userId, params }) =>
  services.wardrobes.view({ userId, playerId: params.id }),
)

export const POST = userRoute<{ id: string }>(async ({ services, userId, params, body }) =>
  services.wardrobes.buy({ userId, playerId: params.id }, (await body(purchaseSchema)).thing),
)

export const PATCH = userRoute<{ id: string }>(async ({ services, userId, params, body }) =>
  services.wardrobes.restyle({ userId, playerId: params.id }, await body(restylingSchema)),
)
