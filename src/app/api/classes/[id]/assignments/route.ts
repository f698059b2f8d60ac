import { newAssignmentSchema } from '@/lib/work/requests'
import type { WorkList } from '@/lib/work/views'
import { groupRoute } from '@/server/http/group-route'
import { isPrivateOrigin } from '@/server/network/private-origin'
import { publicOrigin } from '@/server/network/public-address'

export const GET = groupRoute(
  async ({ services: { assignments, settings, port }, group, request }): Promise<WorkList> => ({
    assignments: await assignments.listFor(group),
    timeZone: group.taught?.timeZone ?? null,
    isPrivate: isPrivateOrigin(publicOrigin(settings, port, request.headers.get('host'))),
  }),
)

export const POST = groupRoute(async ({ services, group, body }) =>
  services.assignments.create(group, await body(newAssignmentSchema)),
)
