import { userRoute } from '@/server/http/route'

export const POST = userRoute((call) => call.services.hotSeatResults.accept(call))
