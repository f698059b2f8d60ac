import { matchSettings } from '@/lib/clubs/terms'
import { openRoute } from '@/server/http/route'

export const GET = openRoute(({ services: { catalog } }) => ({
  games: catalog.manifests.flatMap(({ name, displayName, icon, available }) => {
    const rules = available ? catalog.find(name) : undefined
    const config = rules && matchSettings(rules)
    return config ? { name, displayName, icon, config } : []
  }),
}))
