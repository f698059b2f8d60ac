import { adultRoute } from '@/server/http/route'
import { playerChangesSchema } from '@/server/players/roster'

export const PATCH = adultRoute<{ id: string }>(async ({ services, userId, params, body }) =>
  services.roster.update(userId, params.id, await body(playerChangesSchema)),
)

export const DELETE = adultRoute<{ id: string }>(async ({ services, userId, params }) => {
  const removed = await services.roster.remove(userId, params.id)
  if (removed.ok) await services.replays.forgetNames([params.id])
  return removed
})
