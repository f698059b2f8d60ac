import { openRoute } from '@/server/http/route'

export const GET = openRoute(async ({ services: { catalog } }) => {
  // Games on one screen need no database.
  await catalog.catchUp().catch(() => {})
  return { games: catalog.manifests }
})
