import { settingsChangesSchema } from '@/lib/practice/settings'
import { practiceRoute } from '@/server/http/practice-route'

export const PATCH = practiceRoute('adult', async ({ services, params, body }) =>
  services.practice.changeSettings(params.player, await body(settingsChangesSchema)),
)

export const GET = practiceRoute('adult', ({ services, params }) => services.practice.settings(params.player))
