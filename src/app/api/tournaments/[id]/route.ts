import { DONE } from '@/server/clubs/parts'
import { tournamentView } from '@/server/clubs/tournament-view'
import { deleteTournament } from '@/server/clubs/tournaments'
import { tournamentRoute } from '@/server/http/club-route'

export const GET = tournamentRoute('members', async ({ services, access, found, request }) =>
  tournamentView(
    await services.clubs.stateOf(found),
    access,
    new URL(request.url).searchParams.has('latest'),
  ),
)

export const DELETE = tournamentRoute('leaders', async ({ services, access, found }) => {
  await deleteTournament(services, access, found)
  return DONE
})
