import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { replayAccess } from '@/server/clubs/matches'
import { NO_REPLAY } from '@/server/replays/replays'
import { jsonResponse } from '@/server/responses/json-stream'
import { publicOrigin } from '@/server/network/public-address'
import { userRoute } from '@/server/http/route'

export const GET = userRoute<{ id: string }>(
  async ({ request, services, params: { id }, userId, makeRoom }) => {
    const access = await replayAccess(services, id, userId)
    if (access === 'stranger') return NO_REPLAY
    const saved = await services.replays.find(id, userId, makeRoom)
    const origin = publicOrigin(services.settings, services.port, request.headers.get('host'))
    // A club's game is not for sharing.
    const link = access === 'open' ? `${origin}/replay/${id}` : undefined
    return isRefusal(saved) ? saved : jsonResponse({ ...saved, link })
  },
)
