import { startSchema } from '@/lib/clubs/requests'
import { startTournament } from '@/server/clubs/tournaments'
import { onceKept, tournamentRoute } from '@/server/http/club-route'

export const POST = tournamentRoute('leaders', async ({ services, found, body }) =>
  onceKept(services, await startTournament(services, found.id, (await body(startSchema)).rounds)),
)
