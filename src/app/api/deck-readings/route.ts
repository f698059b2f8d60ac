import { LIMITS } from '@/lib/arcade/protocol/limits'
import { parse } from '@/lib/arcade/protocol/parse'
import { cardOptionsSchema } from '@/lib/decks/schemas'
import { adultRoute } from '@/server/http/route'

/** The body is the file. Nothing is stored. */
export const POST = adultRoute(async ({ request, services, bytes }) => {
  const options = parse(cardOptionsSchema, Object.fromEntries(new URL(request.url).searchParams))
  return options.ok ? services.importer.readDeck(await bytes(LIMITS.importBytes), options.value) : options
})
