import { matchSettings } from '@/lib/clubs/terms'
import { openRoute } from '@/server/http/route'

export const GET = openRoute(({ services: { catalog } }) => ({
  games: catalog.manifests.flatMap(({ name, displayName, icon }) => {
    const rules = catalog.find(name)
    const config = rules && matchSettings(rules)
    return config ? { name, displayName, icon, config } : []
  }),
}))
