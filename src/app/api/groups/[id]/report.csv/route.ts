import { groupRoute } from '@/server/classes/group-route'
import { reportOf, reportTable } from '@/server/classes/groups'
import { csvResponse } from '@/server/http/csv'

export const GET = groupRoute(async ({ services, group }) =>
  csvResponse(`${group.name} skills`, reportTable(await reportOf(services.practice, group.members))),
)
