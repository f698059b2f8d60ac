import { refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { adultRoute, type Answering, type RouteHandler, type UserCall } from './route'

const NOT_THE_OWNER = refusal('not-allowed', phrase('That is for whoever runs this arcade.'))

export type OwnerCall<Params> = UserCall<Params> & {
  /** Writes a line in the log of the owner's acts: see `Owner.log`. */
  logAct(what: string, aboutUserId?: string): Promise<void>
}

/** A route for the arcade's owner alone. */
export function ownerRoute<Params = object>(answer: Answering<OwnerCall<Params>>): RouteHandler<Params> {
  return adultRoute<Params>(async (call) => {
    const { owner, log } = call.services
    if (!(await owner.isOwner(call.userId))) return NOT_THE_OWNER
    // A full disk or a damaged database is when the owner most needs to download, delete or send a backup.
    const logAct = (what: string, aboutId?: string): Promise<void> =>
      owner
        .log(call.userId, what, aboutId)
        .catch((err: unknown) => log.error({ err, what }, "An owner's act could not be stored"))
    return answer({ ...call, logAct })
  })
}
