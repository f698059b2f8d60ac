import * as z from 'zod'
import { itemSchema } from '@/lib/decks/schemas'
import { markTyped } from '@/lib/questions/sources/items'
import { deviceRoute } from '@/server/http/route'

const markingSchema = z.object({ item: itemSchema, given: z.string() })

export const POST = deviceRoute(async ({ body }) => {
  const { item, given } = await body(markingSchema)
  return markTyped(item, given)
})
