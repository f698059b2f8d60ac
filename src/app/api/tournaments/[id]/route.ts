import { DONE } from '@/server/clubs/parts'
import { tournamentView } from '@/server/clubs/tournament-view'
import { deleteTournament } from '@/server/clubs/tournaments'
import { tournamentRoute } from '@/server/http/club-route'

export const GET = tournamentRoute('members', ({ services, access, found }) =>
  tournamentView(services, access, found),
)

export const DELETE = tournamentRoute('leaders', async ({ services, access, found }) => {
  await deleteTournament(services, access, found)
  return DONE
})
