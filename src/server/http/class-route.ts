import { isRefusal } from '@/lib/arcade/protocol/refusal'
import type { StaffRole } from '@/lib/classes/staff'
import { adultRoute, type Answering, type RouteHandler, type UserCall } from './route'
import type { StoredPupil, Taught } from '../classes/classes'

type ClassCall<Params> = UserCall<Params> & { taught: Taught }

/** A route under `/api/classes/[id]`, for those of its staff who have at least this role. */
export function classRoute<Params extends { id: string }>(
  answer: Answering<ClassCall<Params>>,
  least: StaffRole = 'teacher',
): RouteHandler<Params> {
  return adultRoute<Params>(async (call) => {
    const taught = await call.services.classes.taughtBy(call.userId, call.params.id, least)
    return isRefusal(taught) ? taught : answer({ ...call, taught })
  })
}

interface PupilParams {
  id: string
  playerId: string
}

/** A route under `/api/classes/[id]/pupils/[playerId]`. */
export function pupilRoute(
  answer: Answering<ClassCall<PupilParams> & { pupil: StoredPupil }>,
): RouteHandler<PupilParams> {
  return classRoute<PupilParams>(async (call) => {
    const pupil = await call.services.classes.pupilIn(call.taught.id, call.params.playerId)
    return isRefusal(pupil) ? pupil : answer({ ...call, pupil })
  })
}
