import { classRoute } from '@/server/classes/class-route'

export const POST = classRoute(async ({ services, taught }) => {
  await services.classes.renewCode(taught)
  return { ok: true }
})
