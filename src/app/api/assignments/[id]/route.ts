import { termsChangesSchema } from '@/lib/work/requests'
import { assignmentRoute } from '@/server/http/group-route'

export const PATCH = assignmentRoute(async ({ services, group, assignment, body }) => {
  const changed = await services.assignments.change(group, assignment, await body(termsChangesSchema))
  await services.attempts.settleOpenRooms()
  return changed
})

export const DELETE = assignmentRoute(async ({ services, assignment }) => {
  await services.attempts.removeAssignment(assignment.id)
  return { ok: true }
})
