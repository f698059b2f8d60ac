import { classRoute } from '@/server/http/class-route'

export const POST = classRoute(async ({ services, taught }) => {
  await services.classes.renewCode(taught)
  return { ok: true }
})
