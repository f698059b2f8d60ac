import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { signUpSchema } from '@/server/accounts/credentials'
import { searchIn } from '@/server/db/search'
import { ownerRoute } from '@/server/http/owner-route'
import { listPeople } from '@/server/owner/people'
import { drawPassword } from '@/server/secrets'

export const GET = ownerRoute(({ services, request }) => listPeople(services.database, searchIn(request)))

export const POST = ownerRoute(async ({ services, body, logAct }) => {
  const { username } = await body(signUpSchema.pick({ username: true }))
  const secret = drawPassword()
  const account = await services.accounts.add({ username, password: secret })
  if (isRefusal(account)) return account
  await services.rules.setApproved(account.id, true)
  await logAct(phrase('Made an account for a teacher'), account.id)
  return { secret }
})
