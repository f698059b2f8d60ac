import * as z from 'zod'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { parseQuestionCards } from '@/lib/cards/question-cards'
import { drawSchema } from '@/lib/print/printed-questions'
import { userRoute } from '@/server/http/route'
import { drawToPrint } from '@/server/print/draw-to-print'

export const POST = userRoute(async ({ services, userId, body }) => {
  const { draw, ...options } = await body(z.looseObject({ draw: drawSchema }))
  const parsed = parseQuestionCards(options)
  if (!parsed.ok) return parsed
  const set = await drawToPrint(services.supplies, draw, userId)
  return isRefusal(set)
    ? set
    : services.printer.print({ kind: 'question-cards', set, settings: parsed.value }, userId)
})
