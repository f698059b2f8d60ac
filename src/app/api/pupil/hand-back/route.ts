import { pinSchema } from '@/lib/classes/requests'
import { handBack } from '@/server/http/hand-over'
import { userRoute } from '@/server/http/route'

export const POST = userRoute(async (call) => handBack(call, (await call.body(pinSchema)).pin))
