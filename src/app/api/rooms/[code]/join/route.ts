import { userRoute } from '@/server/http/route'
import { joinSchema } from '@/server/rooms/rooms'

export const POST = userRoute<{ code: string }>(async (call) =>
  call.services.rooms.join(call, call.params.code, await call.body(joinSchema)),
)
