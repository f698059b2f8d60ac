import { phrase } from '@/lib/language/phrase'
import { groupRoute } from '@/server/http/group-route'
import { reportFile, reportOf } from '@/server/classes/groups'

export const GET = groupRoute(async ({ services, group }) =>
  reportFile(
    phrase('{name} skills', { name: group.name }),
    await reportOf(services.practice, group.members),
    services.record,
  ),
)
