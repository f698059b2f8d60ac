import { classRoomSchema } from '@/lib/classes/requests'
import { openClassRoom } from '@/server/classes/class-room'
import { classRoute } from '@/server/http/class-route'

export const POST = classRoute(
  async ({ services, taught, userId, body }) =>
    openClassRoom(services, taught, { userId }, await body(classRoomSchema)),
  'helper',
)

export const DELETE = classRoute(async ({ services, taught }) => {
  await services.classes.closeRoom(taught)
  return { ok: true }
}, 'helper')
