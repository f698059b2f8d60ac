import { classChangesSchema } from '@/lib/classes/requests'
import type { ClassView } from '@/lib/classes/views'
import { eraseClass } from '@/server/accounts/erasure'
import { classRoute } from '@/server/classes/class-route'
import { publicOrigin } from '@/server/http/public-address'

export const GET = classRoute(async ({ services, request, taught }): Promise<ClassView> => {
  const { id, name, code, quickSwap, roomCode } = taught
  const origin = publicOrigin(services.settings, services.port, request.headers.get('host'))
  const pupils = (await services.classes.pupils('classId', id)).map(({ face, needs, card, pictures }) => ({
    ...face,
    needs,
    pictures,
    cardUrl: `${origin}/card/${card}`,
  }))
  return { id, name, code, quickSwap, roomCode, origin, pupils }
})

export const PATCH = classRoute(async ({ services, taught, body }) => {
  await services.classes.update(taught, await body(classChangesSchema))
  return { ok: true }
})

export const DELETE = classRoute(async ({ services, taught }) => {
  await eraseClass(services, taught.id)
  return { ok: true }
})
