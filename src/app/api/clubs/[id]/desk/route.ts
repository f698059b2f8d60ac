import { leaderActSchema } from '@/lib/clubs/requests'
import { deskView } from '@/server/clubs/desk'
import { actAsLeader } from '@/server/clubs/moderation'
import { DONE } from '@/server/clubs/parts'
import { clubRoute, onceKept } from '@/server/http/club-route'

export const GET = clubRoute('leaders', ({ services, access, request }) => {
  const before = Number(new URL(request.url).searchParams.get('before'))
  return deskView(
    services,
    access,
    Number.isSafeInteger(before) && before > 0 ? before : Number.MAX_SAFE_INTEGER,
  )
})

export const POST = clubRoute('leaders', async ({ services, access, body }) =>
  onceKept(services, (await actAsLeader(services, access, await body(leaderActSchema))) ?? DONE),
)
