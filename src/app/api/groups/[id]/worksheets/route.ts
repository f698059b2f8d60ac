import * as z from 'zod'
import { refusal } from '@/lib/arcade/protocol/refusal'
import { toldApart } from '@/lib/classes/namesakes'
import { phrase } from '@/lib/language/phrase'
import { parseClassSheets } from '@/lib/worksheets/class-sheets'
import { groupRoute } from '@/server/http/group-route'
import { reportOf } from '@/server/classes/groups'

export const POST = groupRoute(async ({ services, userId, group, body }) => {
  const parsed = parseClassSheets(await body(z.unknown()))
  if (!parsed.ok) return parsed
  if (group.members.length === 0)
    return refusal('bad-settings', phrase('There is nobody to make a sheet for yet.'))
  const report = toldApart(await reportOf(services.practice, group.members))
  return services.printer.print({ kind: 'class-sheets', report, settings: parsed.value }, userId)
})
