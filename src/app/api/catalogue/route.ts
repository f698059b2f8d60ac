import { openRoute } from '@/server/http/route'

export const GET = openRoute(async ({ services }) => ({ games: await services.catalogue.standings() }))
