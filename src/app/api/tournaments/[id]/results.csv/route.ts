import { tournamentRows } from '@/server/clubs/tournament-view'
import { tournamentRoute } from '@/server/http/club-route'
import { csvResponse } from '@/server/responses/csv'

export const GET = tournamentRoute('leaders', async ({ services, found }) =>
  csvResponse(found.name, await tournamentRows(services, found)),
)
