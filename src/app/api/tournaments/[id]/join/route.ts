import { entryChangesSchema, joinTournamentSchema } from '@/lib/clubs/requests'
import { changeEntry, enter } from '@/server/clubs/tournaments'
import { tournamentRoute } from '@/server/http/club-route'

export const POST = tournamentRoute('members', async ({ services, access, found, body }) =>
  enter(services, access, found.id, (await body(joinTournamentSchema)).playerId),
)

export const PATCH = tournamentRoute('members', async ({ services, access, found, body }) =>
  changeEntry(services, access, found.id, await body(entryChangesSchema)),
)
