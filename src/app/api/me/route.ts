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
  if (known && !known.isDueRenewal) return { id: known.id, account: known.account } satisfies Me
  return identity.welcome(known ?? (await identity.createGuest()), request)
})
