import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import { adultRoute } from '@/server/http/route'

const DETAILS = ['name', 'version', 'displayName', 'description', 'author', 'license', 'category']

export const GET = adultRoute(({ services, user }) => services.packages.desk(user))

export const POST = adultRoute(({ services, user, request, bytes }) => {
  const details = [...new URL(request.url).searchParams].filter(([name]) => DETAILS.includes(name))
  return services.packages.upload(user, () => bytes(PACKAGE_LIMITS.packedBytes), Object.fromEntries(details))
})
