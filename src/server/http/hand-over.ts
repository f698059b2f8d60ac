import type * as z from 'zod'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { entrySchema } from '@/lib/classes/requests'
import { phrase } from '@/lib/language/phrase'
import type { User } from '../players/identity'
import type { Tables } from '../db/tables'
import type { UserCall } from './route'
import { belongingsOf } from '../classes/belongings'

type Call = UserCall<object>

const PIN_NEEDED = refusal(
  'password-needed',
  phrase(
    'This device has a grown-up’s classes, quizzes or rooms on it. Ask them to choose a PIN that keeps those safe.',
  ),
)

/** What a school tablet collects by being played on. Whatever is not named here is put away behind a PIN. */
const SAFE_WITH_PUPILS: (keyof Tables)[] = ['players', 'roomUsers', 'uploads', 'devicePins']

/** An account comes back by signing in, and a pupil by their card. A guest has only this device. */
async function isGuestWithBelongings({ user, services: { database } }: Call): Promise<boolean> {
  return !user.account && !user.isPupil && (await belongingsOf(database, user.id)).length > 0
}

async function isInCharge({ user, services: { database, rooms } }: Call): Promise<boolean> {
  return (
    (await belongingsOf(database, user.id)).some((kind) => !SAFE_WITH_PUPILS.includes(kind)) ||
    (await rooms.list(user.id)).some(({ isHost }) => isHost)
  )
}

/** Guests who need no PIN are gathered into one, so that cookies do not pile up. */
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
  await keptGuests.pins.noteOpened(guest.id)
  response.headers.append('set-cookie', keptGuests.release(guest, call.request))
  return response
}
