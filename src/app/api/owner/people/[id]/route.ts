import * as z from 'zod'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { PERSON_ACTS } from '@/lib/owner/owner-api'
import { ownerRoute } from '@/server/http/owner-route'
import { DEEDS, NO_SUCH_PERSON } from '@/server/http/person-acts'
import { findAdult } from '@/server/owner/people'

const actSchema = z.object({ act: z.enum(PERSON_ACTS) })

export const POST = ownerRoute<{ id: string }>(async ({ services, params, body, logAct }) => {
  const person = await findAdult(services.database, params.id)
  if (!person) return NO_SUCH_PERSON
  const { what, run } = DEEDS[(await body(actSchema)).act]
  const done = await run(services, person)
  if (!isRefusal(done)) await logAct(what, person.id)
  return done
})
