import { beadsSchema } from '@/lib/practice/commands'
import { practiceRoute } from '@/server/http/practice-route'

export const PUT = practiceRoute('learner', async ({ services, params, body }) =>
  services.practice.showBeads(params.player, await body(beadsSchema)),
)
