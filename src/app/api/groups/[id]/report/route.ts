import { groupRoute } from '@/server/http/group-route'
import { reportOf } from '@/server/classes/groups'

export const GET = groupRoute(({ services, group }) => reportOf(services.practice, group.members))
