import { formOf } from '@/lib/arcade/game/setting-fields'
import type { WorkForm } from '@/lib/work/views'
import { openRoute } from '@/server/http/route'

export const GET = openRoute<{ game: string }>(({ services, params }) => {
  const validator = services.catalog.find(params.game)?.validator
  if (!validator) return services.catalog.unknown(params.game)
  const { answersOf, canHideKeys = false } = validator
  return { ...formOf(validator), isMarked: answersOf !== undefined, canHideKeys } satisfies WorkForm
})
