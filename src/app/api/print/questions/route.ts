import { drawSchema } from '@/lib/print/printed-questions'
import { userRoute } from '@/server/http/route'
import { drawToPrint } from '@/server/print/draw-to-print'

export const POST = userRoute(async ({ services, userId, body }) =>
  drawToPrint(services.supplies, await body(drawSchema), userId),
)
