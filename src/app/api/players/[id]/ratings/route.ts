import { ratingsFor } from '@/server/clubs/profiles'
import { userRoute } from '@/server/http/route'

export const GET = userRoute<{ id: string }>(({ services, userId, params }) =>
  ratingsFor(services, userId, params.id),
)
