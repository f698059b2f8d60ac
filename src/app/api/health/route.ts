import { PROTOCOL } from '@/lib/arcade/protocol/messages'
import { openRoute } from '@/server/http/route'

export const GET = openRoute(async ({ services: { database, version } }) => {
  const { users } = database.tables
  const ok = await database.query
    .select({ id: users.id })
    .from(users)
    .limit(1)
    .then(
      () => true,
      () => false,
    )
  return Response.json({ ok, version, protocol: PROTOCOL }, { status: ok ? 200 : 503 })
})
