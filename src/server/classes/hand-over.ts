import type * as z from 'zod'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { entrySchema } from '@/lib/classes/requests'
import type { UserCall } from '../http/route'

type Call = UserCall<object>

const PIN_NEEDED = refusal(
  'password-needed',
  'This device has players, rooms or classes of its own. Ask a grown-up to choose a PIN that keeps them safe.',
)

/** An account comes back by signing in, and a pupil by their card. A guest has only this device. */
async function isGuestWithBelongings({ user, services: { roster, rooms, classes } }: Call): Promise<boolean> {
  if (user.account || user.isPupil) return false
  const belongings = await Promise.all([roster.list(user.id), rooms.list(user.id), classes.list(user.id)])
  return belongings.some(({ length }) => length > 0)
}

/** Makes a device a pupil's. */
export async function handToPupil(
  call: Call,
  { proof, pin }: z.infer<typeof entrySchema>,
): Promise<Response | Refusal> {
  const { door, identity, keptGuests } = call.services
  const pupil = await door.check(call, proof)
  if (isRefusal(pupil)) return pupil
  const response = await identity.welcome(pupil, call.request)
  if (!(await isGuestWithBelongings(call))) return response
  if (pin === undefined) return PIN_NEEDED
  response.headers.append('set-cookie', await keptGuests.keep(call.user, pin, call.request))
  return response
}

/** Gives a device back to the guest that it kept. What another guest has made on it since comes along. */
export async function handBack(call: Call, pin: string): Promise<Response | Refusal> {
  const { identity, keptGuests, merges } = call.services
  const guest = await keptGuests.open(call.request, pin)
  if (isRefusal(guest)) return guest
  if (guest.id !== call.userId && (await isGuestWithBelongings(call))) {
    const refused = await merges.merge(call.user, guest.id)
    if (refused) return refused
  }
  const response = await identity.welcome(guest, call.request)
  response.headers.append('set-cookie', keptGuests.release(guest, call.request))
  return response
}
