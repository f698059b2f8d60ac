import { erasureSchema } from '@/server/accounts/credentials'
import { eraseData } from '@/server/accounts/erasure'
import { exportData } from '@/server/accounts/personal-data'
import { jsonStream } from '@/server/http/json-stream'
import { adultRoute, userRoute } from '@/server/http/route'

const AS_A_FILE = {
  'content-type': 'application/json; charset=utf-8',
  'content-disposition': 'attachment; filename="abacade-data.json"',
  'cache-control': 'no-store',
}

export const GET = userRoute(
  async ({ services, user }) =>
    new Response(jsonStream(await exportData(services, user)), { headers: AS_A_FILE }),
)

export const DELETE = adultRoute(async (call) => {
  const { services, user, body } = call
  const refused = await services.accounts.confirm(call, (await body(erasureSchema)).password)
  if (refused) return refused
  await eraseData(services, user)
  return { ok: true }
})
