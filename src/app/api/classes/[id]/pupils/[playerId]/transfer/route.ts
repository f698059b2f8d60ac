import { isRefusal, refusal } from '@/lib/arcade/protocol/refusal'
import { transferSchema } from '@/lib/classes/requests'
import { phrase } from '@/lib/language/phrase'
import { alsoEnrol, withdraw } from '@/server/classes/transfers'
import { pupilRoute } from '@/server/http/class-route'

export const POST = pupilRoute(async ({ services: { classes, database }, taught, pupil, userId, body }) => {
  const { to, stays } = await body(transferSchema)
  if (to === taught.id) return refusal('bad-settings', phrase('They are in that class already.'))
  // Having been invited to the other class is its teacher's consent.
  const other = await classes.taughtBy(userId, to, 'helper')
  if (isRefusal(other)) return other
  const enrolled = await alsoEnrol(database, pupil.face.id, to)
  if (enrolled.ok && !stays) await withdraw(database, pupil.face.id, taught.id, to)
  return enrolled
})
