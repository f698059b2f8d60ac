import { userRoute } from '@/server/http/route'

export const GET = userRoute<{ id: string }>(({ services, userId, params, request }) =>
  services.attempts.ownAnswers(
    userId,
    params.id,
    new URL(request.url).searchParams.get('player') || undefined,
  ),
)
