import { groupControlSchema } from '@/lib/classes/requests'
import { groupRoute } from '@/server/http/group-route'

export const POST = groupRoute(async ({ services, group, body }) => {
  await services.lesson.control(group, await body(groupControlSchema))
  return { ok: true }
}, 'helper')
