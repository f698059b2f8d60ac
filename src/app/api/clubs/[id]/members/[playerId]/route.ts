import { profileOf } from '@/server/clubs/profiles'
import { clubRoute } from '@/server/http/club-route'

export const GET = clubRoute<{ id: string; playerId: string }>('members', ({ services, access, params }) =>
  profileOf(services, access, params.playerId),
)
