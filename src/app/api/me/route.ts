import type { Me } from '@/lib/arcade/client/arcade-api'
import { refusal } from '@/lib/arcade/protocol/refusal'
import { openRoute } from '@/server/http/route'

const CROWDED = refusal(
  'too-fast',
  'Very many new devices are arriving from this network. Try again in a minute.',
)

export const POST = openRoute(async ({ request, address, services: { identity, newGuests } }) => {
  const known = await identity.userOf(request.headers.get('cookie'))
  if (!known && !(await newGuests.consume(address).catch(() => null))) return CROWDED
  const user = known ?? (await identity.createGuest())
  const response = Response.json({ id: user.id, account: null } satisfies Me)
  const isSecure = request.headers.get('x-forwarded-proto') === 'https'
  if (user.isDueRenewal) response.headers.set('set-cookie', await identity.cookieFor(user, isSecure))
  return response
})
