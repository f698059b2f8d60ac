import { refusal } from '@/lib/arcade/protocol/refusal'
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

export const POST = adultRoute(async ({ services, user, body }) => {
  // Leading a club is a teacher's trust, so the owner's rule for classes holds for it.
  const refused = await services.rules.refusalToMake('classes', user)
  if (refused) return refusal(refused.code, refused.message.replace('classes', 'clubs'))
  return foundClub(services, user.id, await body(newClubSchema))
})
