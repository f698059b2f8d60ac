import { groupRecord } from '@/server/classes/subjects'
import { groupRoute } from '@/server/http/group-route'

export const GET = groupRoute(({ services, group, request }) =>
  groupRecord(services.record, group.members, new URL(request.url).searchParams.get('subject')),
)
