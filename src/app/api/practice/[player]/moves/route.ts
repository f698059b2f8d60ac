import { learnerMoveSchema } from '@/lib/practice/commands'
import { practiceRoute } from '@/server/http/practice-route'

export const POST = practiceRoute('learner', async ({ services, params, body }) =>
  services.practice.move(params.player, await body(learnerMoveSchema)),
)
