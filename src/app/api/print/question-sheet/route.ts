import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { drawSchema } from '@/lib/print/printed-questions'
import { questionSheetSchema } from '@/lib/worksheets/question-sheet'
import { userRoute } from '@/server/http/route'
import { drawToPrint } from '@/server/print/draw-to-print'

export const POST = userRoute(async ({ services, userId, body }) => {
  const { draw, ...settings } = await body(questionSheetSchema.extend({ draw: drawSchema }))
  const set = await drawToPrint(services.supplies, draw, userId)
  return isRefusal(set) ? set : services.printer.print({ kind: 'question-sheet', set, settings }, userId)
})
