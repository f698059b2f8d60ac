import { breakChoiceSchema } from '@/lib/practice/break-games'
import { practiceRoute } from '@/server/http/practice-route'

export const GET = practiceRoute('learner', ({ services, params }) => services.breaks.menu(params.player))

export const POST = practiceRoute('learner', async ({ services, params, userId, body }) =>
  services.breaks.choose(userId, params.player, await body(breakChoiceSchema)),
)
