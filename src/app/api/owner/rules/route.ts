import { ruleChangesSchema } from '@/lib/owner/rules'
import { describeChanges } from '@/lib/owner/wording'
import { ownerRoute } from '@/server/http/owner-route'

export const PATCH = ownerRoute(async ({ services, body, logAct }) => {
  const { before, after } = await services.rules.change(await body(ruleChangesSchema))
  for (const line of describeChanges(before, after)) await logAct(line)
  await services.upkeep.announce()
  return after
})
