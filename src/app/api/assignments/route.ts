import { userRoute } from '@/server/http/route'
import { mapInPieces } from '@/server/pieces'

export const GET = userRoute(async ({ services: { assignments, roster }, userId }) => ({
  assignments: await mapInPieces(await roster.list(userId), 1, ([player]) =>
    player ? assignments.ownWork({ userId, playerId: player.id }) : [],
  ),
}))
