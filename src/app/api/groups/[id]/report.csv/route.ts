import { groupRoute } from '@/server/http/group-route'
import { reportFile, reportOf } from '@/server/classes/groups'

export const GET = groupRoute(async ({ services, group }) =>
  reportFile(`${group.name} skills`, await reportOf(services.practice, group.members), services.record),
)
