import { LIMITS } from '@/lib/arcade/protocol/limits'
import { newPupilsSchema } from '@/lib/classes/requests'
import { classRoute } from '@/server/http/class-route'
import { enrol } from '@/server/classes/groups'

export const POST = classRoute(async ({ services, taught, body }) => {
  const added = await enrol(services, taught.id, await body(newPupilsSchema, LIMITS.pupilListBytes))
  return { ok: true, added }
})
