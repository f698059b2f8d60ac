import { pupilRoute } from '@/server/classes/class-route'

export const POST = pupilRoute(async ({ services, pupil }) => {
  await services.classes.renewKeys(pupil)
  return { ok: true }
})
