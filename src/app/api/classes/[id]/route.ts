import { classChangesSchema } from '@/lib/classes/requests'
import type { ClassView } from '@/lib/classes/views'
import { ageNow } from '@/lib/players/age'
import { giveAge } from '@/server/classes/groups'
import { eraseClass } from '@/server/privacy/erasure'
import { classRoute } from '@/server/http/class-route'
import { publicOrigin } from '@/server/network/public-address'
import { lastAddress } from '@/server/storage/last-address'

const NEWS_MS = 14 * 24 * 60 * 60 * 1000

export const GET = classRoute(async ({ services, request, taught }): Promise<ClassView> => {
  const { id, name, code, quickSwap, roomCode } = taught
  const origin = publicOrigin(services.settings, services.port, request.headers.get('host'))
  const pupils = (await services.classes.pupils('classId', id)).map(
    ({ face, needs, given, card, pictures }) => ({
      ...face,
      ...(given.age && { age: ageNow(given, Date.now()) }),
      needs,
      pictures,
      cardUrl: `${origin}/card/${card}`,
    }),
  )
  const { moved } = (await lastAddress(services.database)) ?? {}
  const isNews = moved && moved.at > Math.max(taught.createdAt, Date.now() - NEWS_MS)
  return { id, name, code, quickSwap, roomCode, origin, pupils, ...(isNews && { movedFrom: moved.from }) }
})

export const PATCH = classRoute(async ({ services, taught, body }) => {
  const { age, ...changes } = await body(classChangesSchema)
  await services.classes.update(taught, changes)
  if (age !== undefined) await giveAge(services, taught.id, age)
  return { ok: true }
})

export const DELETE = classRoute(async ({ services, taught }) => {
  await eraseClass(services, taught.id)
  return { ok: true }
})
