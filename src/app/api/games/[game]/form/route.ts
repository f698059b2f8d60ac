import { formOf } from '@/lib/arcade/game/setting-fields'
import { openRoute } from '@/server/http/route'

export const GET = openRoute<{ game: string }>(({ services, params }) => {
  const rules = services.catalog.find(params.game)
  return rules ? formOf(rules.validator) : services.catalog.unknown(params.game)
})
