import { overviewOf } from '@/server/http/overview'
import { ownerRoute } from '@/server/http/owner-route'

export const GET = ownerRoute(({ services, request }) => overviewOf(services, request.headers.get('host')))
