import { groupRoute } from '@/server/http/group-route'
import { boardOf } from '@/server/classes/groups'

export const GET = groupRoute(({ services, group }) => boardOf(services.practice, group.members))
