import { erasureSchema } from '@/server/accounts/credentials'
import { eraseData } from '@/server/privacy/erasure'
import { exportData } from '@/server/privacy/personal-data'
import { jsonResponse } from '@/server/responses/json-stream'
import { adultRoute, userRoute } from '@/server/http/route'

const AS_A_FILE = { 'content-disposition': 'attachment; filename="abacade-data.json"' }

export const GET = userRoute(async ({ services, user, makeRoom }) => {
  await makeRoom(Infinity)
  return jsonResponse(await exportData(services, user), AS_A_FILE)
})

export const DELETE = adultRoute(async (call) => {
  const { services, user, body } = call
  const refused = await services.accounts.confirm(call, (await body(erasureSchema)).password)
  if (refused) return refused
  await eraseData(services, user)
  return { ok: true }
})
