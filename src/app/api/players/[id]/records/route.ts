import { userRoute } from '@/server/http/route'
import { NOT_YOUR_PLAYER } from '@/server/players/roster'
import { readRecords } from '@/server/stats/records'

export const GET = userRoute<{ id: string }>(async ({ services: { roster, database }, userId, params }) =>
  (await roster.list(userId)).some(({ id }) => id === params.id)
    ? readRecords(database, params.id)
    : NOT_YOUR_PLAYER,
)
