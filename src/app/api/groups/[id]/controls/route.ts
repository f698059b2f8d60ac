import { groupControlSchema } from '@/lib/classes/requests'
import { groupRoute } from '@/server/classes/group-route'

export const POST = groupRoute(async ({ services, group, body }) => {
  const control = await body(groupControlSchema)
  for (const { id } of group.members) await services.practice.control(id, control)
  return { ok: true }
})
