import { t } from '@/lib/language/words'
import { groupRoute } from '@/server/http/group-route'
import { reportFile, reportOf } from '@/server/classes/groups'

export const GET = groupRoute(async ({ services, group }) =>
  reportFile(
    t('{name} skills', { name: group.name }),
    await reportOf(services.practice, group.members),
    services.record,
  ),
)
