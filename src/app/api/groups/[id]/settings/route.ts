import { groupSettingsSchema } from '@/lib/classes/requests'
import { groupRoute } from '@/server/http/group-route'
import { changeSettings, settingsOf } from '@/server/classes/groups'

export const GET = groupRoute(({ services, group }) => settingsOf(services.practice, group.members))

export const PATCH = groupRoute(async ({ services, group, body }) => {
  await changeSettings(services.practice, group.members, await body(groupSettingsSchema))
  return { ok: true }
})
