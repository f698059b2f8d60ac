import { openRoute } from '@/server/http/route'
import { sharedWorksheet } from '@/server/worksheets/links'

export const GET = openRoute<{ id: string }>(({ services, params }) =>
  sharedWorksheet(services.database, params.id),
)
