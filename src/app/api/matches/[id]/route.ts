import { matchDetail } from '@/server/clubs/matches'
import { matchRoute } from '@/server/http/club-route'

export const GET = matchRoute('members', ({ services, access, found }) =>
  matchDetail(services, access, found),
)
