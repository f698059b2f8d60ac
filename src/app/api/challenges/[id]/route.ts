import { challengeAnswerSchema } from '@/lib/clubs/requests'
import { answerChallenge } from '@/server/clubs/challenges'
import { challengeRoute, onceKept } from '@/server/http/club-route'

export const POST = challengeRoute('members', async ({ services, access, found, body }) =>
  onceKept(services, await answerChallenge(services, access, found, await body(challengeAnswerSchema))),
)
