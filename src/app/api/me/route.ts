import type { Me } from '@/lib/arcade/client/arcade-api'
import { openRoute } from '@/server/http/route'

export const POST = openRoute(async ({ request, address, services: { identity } }) => {
  const known = await identity.userOf(request.headers.get('cookie'))
  if (known && !known.isDueRenewal) return { id: known.id, account: known.account } satisfies Me
  return identity.welcome(known ?? (await identity.createGuest(address)), request)
})
