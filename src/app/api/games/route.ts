import { openRoute } from '@/server/http/route'

export const GET = openRoute(({ services }) => ({ games: services.catalog.manifests }))
