import { newClubSchema } from '@/lib/clubs/requests'
import { followClassesOf } from '@/server/clubs/class-clubs'
import { foundClub } from '@/server/clubs/founding'
import { clubsOf } from '@/server/clubs/membership'
import { adultRoute, userRoute } from '@/server/http/route'

export const GET = userRoute(async ({ services, user, request }) => {
  if (user.isPupil) await followClassesOf(services, user.id)
  const all = new URL(request.url).searchParams.has('all') && (await services.owner.isOwner(user.id))
  return { clubs: await clubsOf(services, user.id, all) }
})

export const POST = adultRoute(async ({ services, userId, body }) =>
  foundClub(services, userId, await body(newClubSchema)),
)
