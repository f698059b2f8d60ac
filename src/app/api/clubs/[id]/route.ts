import { clubChangesSchema } from '@/lib/clubs/requests'
import { phrase } from '@/lib/language/phrase'
import { changeClub, deleteClub } from '@/server/clubs/founding'
import { lobbyView } from '@/server/clubs/lobby'
import { logAct } from '@/server/clubs/log'
import { DONE } from '@/server/clubs/parts'
import { clubRoute } from '@/server/http/club-route'
import { publicOrigin } from '@/server/network/public-address'

export const GET = clubRoute('members', ({ services, access, request }) =>
  lobbyView(services, access, () =>
    publicOrigin(services.settings, services.port, request.headers.get('host')),
  ),
)

export const PATCH = clubRoute('leaders', async ({ services, access, body }) => {
  await changeClub(services, access, await body(clubChangesSchema))
  return DONE
})

export const DELETE = clubRoute('leaders', async ({ services, access }) => {
  await logAct(services, access, phrase('Deleted the club'))
  await deleteClub(services, access.club.id)
  return DONE
})
