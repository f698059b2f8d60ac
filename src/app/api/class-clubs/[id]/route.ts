import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { classClubSchema } from '@/lib/clubs/requests'
import { allowClub, classClubView, disallowClub, makeClassClub } from '@/server/clubs/class-clubs'
import { classRoute } from '@/server/http/class-route'

export const GET = classRoute(({ services, taught }) => classClubView(services, taught.id))

export const POST = classRoute(async (call) => {
  const { services, taught, body } = call
  const asked = await body(classClubSchema)
  if (asked.type === 'MAKE') await makeClassClub(services, taught)
  else if (asked.type === 'DISALLOW') await disallowClub(services, taught.id, asked.clubId)
  else {
    const club = await services.clubs.withCode(call, asked.code)
    if (isRefusal(club)) return club
    await allowClub(services, taught.id, club.id)
  }
  return classClubView(services, taught.id)
})
