import { groupRoute } from '@/server/http/group-route'
import { needsOf } from '@/server/work/needs'

export const GET = groupRoute(({ services, group }) => needsOf(services, group))
