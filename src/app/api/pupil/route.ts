import { entrySchema } from '@/lib/classes/requests'
import type { DeviceUser } from '@/lib/classes/views'
import { handToPupil } from '@/server/http/hand-over'
import { deviceRoute, userRoute } from '@/server/http/route'

export const GET = userRoute(
  async ({ services: { door, keptGuests }, request, user }): Promise<DeviceUser> => ({
    pupil: user.isPupil ? await door.whoIs(user.id) : null,
    keptGuests: (await keptGuests.on(request)).map(({ pinHash }) => (pinHash ? 'locked' : 'open')),
  }),
)

export const POST = deviceRoute(async (call) => handToPupil(call, await call.body(entrySchema)))
