import { adultControlSchema } from '@/lib/practice/commands'
import { practiceRoute } from '@/server/http/practice-route'

export const POST = practiceRoute('adult', async ({ services, params, body }) =>
  services.practice.control(params.player, await body(adultControlSchema)),
)
