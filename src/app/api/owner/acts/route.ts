import { ownerRoute } from '@/server/http/owner-route'
import { listActs } from '@/server/owner/people'

export const GET = ownerRoute(({ services, userId, request }) => {
  const before = Number(new URL(request.url).searchParams.get('before'))
  return listActs(services.database, userId, Number.isSafeInteger(before) ? before : undefined)
})
