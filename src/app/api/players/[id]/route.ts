import { erasePlayer } from '@/server/privacy/erasure'
import { adultRoute } from '@/server/http/route'
import { playerChangesSchema } from '@/server/players/roster'

export const PATCH = adultRoute<{ id: string }>(async ({ services, userId, params, body }) =>
  services.roster.update(userId, params.id, await body(playerChangesSchema)),
)

export const DELETE = adultRoute<{ id: string }>(({ services, userId, params }) =>
  erasePlayer(services, userId, params.id),
)
