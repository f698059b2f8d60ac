import { classChangesSchema } from '@/lib/classes/requests'
import type { ClassView } from '@/lib/classes/views'
import { eraseClass } from '@/server/privacy/erasure'
import { classRoute } from '@/server/http/class-route'
import { publicOrigin } from '@/server/network/public-address'
import { lastAddress } from '@/server/storage/last-address'

const NEWS_MS = 14 * 24 * 60 * 60 * 1000

export const GET = classRoute(async ({ services, request, taught }): Promise<ClassView> => {
  const { id, name, code, quickSwap, roomCode } = taught
  const origin = publicOrigin(services.settings, services.port, request.headers.get('host'))
  const pupils = (await services.classes.pupils('classId', id)).map(({ face, needs, card, pictures }) => ({
    ...face,
    needs,
    pictures,
    cardUrl: `${origin}/card/${card}`,
  }))
  const { moved } = (await lastAddress(services.database)) ?? {}
  const isNews = moved && moved.at > Math.max(taught.createdAt, Date.now() - NEWS_MS)
  return { id, name, code, quickSwap, roomCode, origin, pupils, ...(isNews && { movedFrom: moved.from }) }
})

export const PATCH = classRoute(async ({ services, taught, body }) => {
  await services.classes.update(taught, await body(classChangesSchema))
  return { ok: true }
})

export const DELETE = classRoute(async ({ services, taught }) => {
  await eraseClass(services, taught.id)
  return { ok: true }
})
