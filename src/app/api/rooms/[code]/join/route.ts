import { userRoute } from '@/server/http/route'
import { joinSchema } from '@/server/rooms/rooms'

export const POST = userRoute<{ code: string }>(async (call) => {
  const { services, user, params } = call
  const closed = user.isPupil && (await services.lesson.checkRoom(call, params.code))
  return closed || services.rooms.join(call, params.code, await call.body(joinSchema))
})
