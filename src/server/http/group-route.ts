import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { MY_CHILDREN } from '@/lib/classes/groups'
import type { Face } from '@/lib/classes/views'
import { adultRoute, type Answering, type RouteHandler, type UserCall } from './route'

export interface Group {
  name: string
  members: Face[]
}

interface GroupParams {
  id: string
}

/** A route under `/api/groups/[id]`: for a class's teacher, or for a parent about their own players. */
export function groupRoute(
  answer: Answering<UserCall<GroupParams> & { group: Group }>,
): RouteHandler<GroupParams> {
  return adultRoute<GroupParams>(async (call) => {
    const { classes, roster } = call.services
    if (call.params.id === MY_CHILDREN)
      return answer({ ...call, group: { name: 'My children', members: await roster.list(call.userId) } })
    const taught = await classes.taughtBy(call.userId, call.params.id)
    if (isRefusal(taught)) return taught
    const members = (await classes.pupils('classId', taught.id)).map(({ face }) => face)
    return answer({ ...call, group: { name: taught.name, members } })
  })
}
