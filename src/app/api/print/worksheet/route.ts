import * as z from 'zod'
import { dateOption, parseWorksheet } from '@/lib/worksheets/settings'
import { userRoute } from '@/server/http/route'

export const POST = userRoute(async ({ services, userId, body }) => {
  const given = await body(z.looseObject({ date: dateOption }))
  const parsed = parseWorksheet(given)
  if (!parsed.ok) return parsed
  return services.printer.print({ kind: 'worksheet', settings: parsed.value, date: given.date }, userId)
})
