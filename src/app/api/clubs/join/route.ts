import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { joinClubSchema } from '@/lib/clubs/requests'
import { joinClub } from '@/server/clubs/membership'
import { userRoute } from '@/server/http/route'

export const POST = userRoute(async (call) => {
  const { services, userId, body } = call
  const { code, playerId } = await body(joinClubSchema)
  const club = await services.clubs.withCode(call, code)
  return isRefusal(club) ? club : joinClub(services, club, userId, playerId)
})
