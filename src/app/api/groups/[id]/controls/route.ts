import { groupControlSchema } from '@/lib/classes/requests'
import { groupRoute } from '@/server/http/group-route'
import { controlAll } from '@/server/classes/groups'

export const POST = groupRoute(async ({ services, group, body }) => {
  await controlAll(services.practice, group.members, await body(groupControlSchema))
  return { ok: true }
})
