import type { Me } from '@/lib/arcade/client/arcade-api'
import { membershipsOf } from '@/server/clubs/access'
import { openRoute } from '@/server/http/route'
import { meOf } from '@/server/players/identity'

export const POST = openRoute(async ({ request, address, services }) => {
  const { identity } = services
  const known = await identity.userOf(request.headers.get('cookie'))
  if (!known) return identity.welcome(await identity.createGuest(address), request)
  const isInClub = (await membershipsOf(services, known.id)).some(
    ({ status }) => status === 'in' || status === 'waiting',
  )
  const me: Me = { ...meOf(known), ...(isInClub && { isInClub }) }
  return known.isDueRenewal ? Response.json(me, await identity.welcome(known, request)) : me
})
