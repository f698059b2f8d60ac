import { newChallengeSchema } from '@/lib/clubs/requests'
import { challenge } from '@/server/clubs/challenges'
import { clubRoute, onceKept } from '@/server/http/club-route'

export const POST = clubRoute('members', async ({ services, access, userId, body }) => {
  const asked = await body(newChallengeSchema)
  return services.clubs.checkPace(userId) ?? onceKept(services, await challenge(services, access, asked))
})
