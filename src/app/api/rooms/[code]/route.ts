import { userRoute } from '@/server/http/route'

export const GET = userRoute<{ code: string }>((call) => call.services.rooms.door(call, call.params.code))
