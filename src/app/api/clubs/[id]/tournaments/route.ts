import { newTournamentSchema } from '@/lib/clubs/requests'
import { planTournament } from '@/server/clubs/tournaments'
import { clubRoute } from '@/server/http/club-route'

export const POST = clubRoute('leaders', async ({ services, access, body }) =>
  planTournament(services, access, await body(newTournamentSchema)),
)
