import { endTournament } from '@/server/clubs/tournaments'
import { tournamentRoute } from '@/server/http/club-route'

export const POST = tournamentRoute('leaders', ({ services, access, found }) =>
  endTournament(services, access, found),
)
