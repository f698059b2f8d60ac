import { classRoute } from '@/server/http/class-route'

export const POST = classRoute(({ services, taught }) => services.classes.openRoom(taught))

export const DELETE = classRoute(async ({ services, taught }) => {
  await services.classes.closeRoom(taught)
  return { ok: true }
})
