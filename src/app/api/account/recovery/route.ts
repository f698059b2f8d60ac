import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { recoverySchema } from '@/server/accounts/recovery'
import { adultRoute, userRoute } from '@/server/http/route'

export const GET = userRoute(({ services, user }) => services.recovery.stateOf(user))

export const PUT = adultRoute(({ services, user }) => services.recovery.makeCode(user))

export const POST = userRoute(async (call) => {
  const { recovery, identity } = call.services
  const recovered = await recovery.redeem(call, (await call.body(recoverySchema)).code)
  return isRefusal(recovered) ? recovered : identity.welcome(recovered, call.request)
})
