import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { MY_CHILDREN } from '@/lib/classes/groups'
import type { StaffRole } from '@/lib/classes/staff'
import { findGroup, type Group } from '../classes/group'
import { NO_ASSIGNMENT, type Assignment } from '../work/assignment-store'
import { adultRoute, type Answering, type RouteHandler, type UserCall } from './route'

/** A route about a group: for a class's staff who have at least this role, or for a parent about their own players. */
export function groupRoute<Params extends { id: string } = { id: string }>(
  answer: Answering<UserCall<Params> & { group: Group }>,
  least?: StaffRole,
): RouteHandler<Params> {
  return adultRoute<Params>(async (call) => {
    const group = await findGroup(call.services, call.userId, call.params.id, least)
    return isRefusal(group) ? group : answer({ ...call, group })
  })
}

/** A route under `/api/assignments/[id]`, for the teachers of its class or the parent who set it. */
export function assignmentRoute(
  answer: Answering<UserCall<{ id: string }> & { group: Group; assignment: Assignment }>,
): RouteHandler<{ id: string }> {
  return adultRoute<{ id: string }>(async (call) => {
    const assignment = await call.services.assignments.store.find(call.params.id)
    if (!assignment || (assignment.parentId ?? call.userId) !== call.userId) return NO_ASSIGNMENT
    const group = await findGroup(call.services, call.userId, assignment.classId ?? MY_CHILDREN)
    if (isRefusal(group)) return group.code === 'not-found' ? NO_ASSIGNMENT : group
    return answer({ ...call, group, assignment })
  })
}
