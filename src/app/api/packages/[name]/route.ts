import { packageActSchema } from '@/lib/packages/desk'
import { adultRoute } from '@/server/http/route'

export const POST = adultRoute<{ name: string }>(async ({ services, user, params, body }) =>
  services.packages.act(user, params.name, await body(packageActSchema)),
)
