import { userRoute } from '@/server/http/route'

export const GET = userRoute<{ code: string }>((call) => call.services.door.look(call, call.params.code))
