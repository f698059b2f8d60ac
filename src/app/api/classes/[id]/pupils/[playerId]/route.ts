import * as z from 'zod'
import { LANGUAGES } from '@generated/languages'
import { phrase } from '@/lib/language/phrase'
import { withdraw } from '@/server/classes/transfers'
import { eraseData } from '@/server/privacy/erasure'
import { pupilRoute } from '@/server/http/class-route'
import { playerChangesSchema } from '@/server/players/roster'

const changesSchema = playerChangesSchema.pick({ name: true, needs: true, age: true }).extend({
  language: z.enum(LANGUAGES, phrase('The languages are {tags}.', { tags: LANGUAGES.join(', ') })).nullish(),
})

export const PATCH = pupilRoute(async ({ services, pupil, body }) =>
  services.roster.update(pupil.user.id, pupil.face.id, await body(changesSchema)),
)

export const DELETE = pupilRoute(async ({ services, taught, pupil }) => {
  if (!(await withdraw(services.database, pupil.face.id, taught.id))) await eraseData(services, pupil.user)
  return { ok: true }
})
