import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { copySchema } from '@/lib/work/requests'
import { findGroup } from '@/server/classes/group'
import { assignmentRoute } from '@/server/http/group-route'

export const POST = assignmentRoute(async ({ services, assignment, userId, body }) => {
  const to = await findGroup(services, userId, (await body(copySchema)).to)
  return isRefusal(to) ? to : services.assignments.copy(assignment, to)
})
