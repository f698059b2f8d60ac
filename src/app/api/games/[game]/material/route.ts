import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { userRoute } from '@/server/http/route'

const orderSchema = z.object({
  config: z.record(z.string(), z.unknown()),
  playerIds: z.array(z.string().max(64)).max(LIMITS.playersPerRoom),
})

export const POST = userRoute<{ game: string }>(async ({ services, params, userId, body }) => {
  const rules = services.catalog.find(params.game)
  if (!rules) return services.catalog.unknown(params.game)
  return services.supplies.drawForDevice(rules, await body(orderSchema), userId)
})
