import * as z from 'zod'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { parseWorksheet } from '@/lib/worksheets/settings'
import { publicOrigin } from '@/server/network/public-address'
import { userRoute } from '@/server/http/route'
import { shareWorksheet } from '@/server/worksheets/links'

const schema = z.object({ settings: z.unknown(), includeName: z.boolean().default(false) })

export const POST = userRoute(async ({ services, userId, body, request }) => {
  const { settings, includeName } = await body(schema)
  const parsed = parseWorksheet(settings)
  if (!parsed.ok) return parsed
  const name = includeName ? parsed.value.name : ''
  const link = await shareWorksheet(services.database, userId, { ...parsed.value, name })
  if (isRefusal(link)) return link
  const origin = publicOrigin(services.settings, services.port, request.headers.get('host'))
  return { ...link, url: `${origin}/create/worksheets/shared/${link.id}` }
})
