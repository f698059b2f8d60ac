import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { adultRoute } from '@/server/http/route'

export const GET = adultRoute<{ token: string }>(async ({ services, params, userId }) => {
  const found = await services.staff.invitation(params.token, userId)
  if (isRefusal(found)) return found
  return { className: found.taught.name, role: found.place.role, expiresAt: found.place.expiresAt }
})

export const POST = adultRoute<{ token: string }>(({ services, params, userId }) =>
  services.staff.accept(params.token, userId),
)
