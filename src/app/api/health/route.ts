import { PROTOCOL } from '@/lib/arcade/protocol/messages'
import { openRoute } from '@/server/http/route'
import { canStore, isDamaged } from '@/server/storage/server-facts'

export const GET = openRoute(async ({ services: { database, version } }) => {
  const ok = (await canStore(database)) && !isDamaged(database)
  return Response.json({ ok, version, protocol: PROTOCOL }, { status: ok ? 200 : 503 })
})
