import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { jsonResponse } from '@/server/responses/json-stream'
import { publicOrigin } from '@/server/network/public-address'
import { userRoute } from '@/server/http/route'

export const GET = userRoute<{ id: string }>(
  async ({ request, services, params: { id }, userId, makeRoom }) => {
    const saved = await services.replays.find(id, userId, makeRoom)
    const origin = publicOrigin(services.settings, services.port, request.headers.get('host'))
    return isRefusal(saved) ? saved : jsonResponse({ ...saved, link: `${origin}/replay/${id}` })
  },
)
