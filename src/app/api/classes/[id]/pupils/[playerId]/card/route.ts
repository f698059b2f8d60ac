import { pupilRoute } from '@/server/http/class-route'

export const POST = pupilRoute(async ({ services, pupil }) => {
  await services.classes.renewKeys(pupil)
  return { ok: true }
})
