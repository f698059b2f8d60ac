import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { passwordChangeSchema } from '@/server/accounts/credentials'
import { userRoute } from '@/server/http/route'

export const PUT = userRoute(async (call) => {
  const { accounts, identity } = call.services
  const { current, password } = await call.body(passwordChangeSchema)
  const account = await accounts.changePassword(call, current, password)
  return isRefusal(account) ? account : identity.welcome(account, call.request)
})
