import type * as z from 'zod'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { entrySchema } from '@/lib/classes/requests'
import type { User } from '../accounts/identity'
import type { UserCall } from '../http/route'

type Call = UserCall<object>

const PIN_NEEDED = refusal(
  'password-needed',
  'This device has rooms or classes of its own. Ask a grown-up to choose a PIN that keeps them safe.',
)

/** An account comes back by signing in, and a pupil by their card. A guest has only this device. */
async function isGuestWithBelongings({ user, services: { roster, rooms, classes } }: Call): Promise<boolean> {
  if (user.account || user.isPupil) return false
  const belongings = await Promise.all([roster.list(user.id), rooms.list(user.id), classes.list(user.id)])
  return belongings.some(({ length }) => length > 0)
}

async function isInCharge({ user, services: { rooms, classes } }: Call): Promise<boolean> {
  return (await classes.list(user.id)).length > 0 || (await rooms.list(user.id)).some(({ isHost }) => isHost)
}

/** School tablets collect players from rooms. Those need no PIN, and are gathered so that cookies do not pile up. */
async function guestToKeepOpen(call: Call): Promise<User | Refusal> {
  if (await isInCharge(call)) return PIN_NEEDED
  const earlier = await call.services.keptGuests.open(call.request)
  if (isRefusal(earlier) || earlier.id === call.userId) return call.user
  return (await call.services.merges.merge(call.user, earlier.id)) ? PIN_NEEDED : earlier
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
  const guest = pin === undefined ? await guestToKeepOpen(call) : call.user
  if (isRefusal(guest)) return guest
  response.headers.append('set-cookie', await keptGuests.keep(guest, pin, call.request))
  return response
}

/** Gives a device back to the guest that it kept. What another guest has made on it since comes along. */
export async function handBack(call: Call, pin?: string): Promise<Response | Refusal> {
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
