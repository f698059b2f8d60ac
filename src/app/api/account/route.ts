import type { SignInOptions } from '@/lib/arcade/client/account-api'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { signUpSchema } from '@/server/accounts/credentials'
import { providersOf } from '@/server/accounts/providers'
import { adultRoute, openRoute } from '@/server/http/route'

export const GET = openRoute(async ({ services: { accounts, settings } }): Promise<SignInOptions> => ({
  signUpsOpen: await accounts.store.areSignUpsOpen(),
  providers: providersOf(settings).map(({ id, name }) => ({ id, name })),
}))

export const POST = adultRoute(async ({ services: { accounts, identity }, request, user, body }) => {
  const account = await accounts.signUp(user, await body(signUpSchema))
  return isRefusal(account) ? account : identity.welcome(account, request)
})
