import { renameSchema } from '@/lib/classes/requests'
import { eraseData } from '@/server/accounts/personal-data'
import { pupilRoute } from '@/server/classes/class-route'

export const PATCH = pupilRoute(async ({ services, pupil, body }) =>
  services.roster.update(pupil.user.id, pupil.face.id, await body(renameSchema)),
)

export const DELETE = pupilRoute(async ({ services, pupil }) => {
  await eraseData(services, pupil.user)
  return { ok: true }
})
