import { refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Role } from '@/lib/practice/learner'
import { userRoute, type RouteHandler } from './route'
import { NOT_YOUR_PLAYER } from '../players/roster'
import { rolesOf } from '../practice/access'

type Answer<Params> = Parameters<typeof userRoute<Params>>[0]

const ONLY_FOR: Record<Role, string> = {
  learner: phrase('Only the pupil can do that.'),
  adult: phrase('Only a teacher or a parent can do that.'),
}

/** A route about the player in its address, for a user who has this role toward them. */
export function practiceRoute<Params extends { player: string } = { player: string }>(
  role: Role,
  answer: Answer<Params>,
): RouteHandler<Params> {
  return userRoute<Params>(async (call) => {
    const roles = await rolesOf(call.services.database, call.userId, call.params.player)
    if (roles.length === 0) return NOT_YOUR_PLAYER
    return roles.includes(role) ? answer(call) : refusal('not-allowed', ONLY_FOR[role])
  })
}
