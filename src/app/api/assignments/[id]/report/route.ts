import { assignmentRoute } from '@/server/http/group-route'

export const GET = assignmentRoute(({ services, group, assignment }) =>
  services.assignments.report(group, assignment),
)
