import { searchIn } from '@/server/db/search'
import { NOT_A_MEMBER } from '@/server/decks/library'
import { adultRoute } from '@/server/http/route'

export const GET = adultRoute(({ services, user, request }) =>
  services.library.view(user, searchIn(request), new URL(request.url).searchParams.get('folder')),
)

export const POST = adultRoute(async ({ services: { library, rules }, user }) => {
  const access = await library.accessOf(user)
  if (access === 'may-ask') await rules.askForApproval(user.id)
  return access === 'none' ? NOT_A_MEMBER : {}
})
