import { LIMITS } from '@/lib/arcade/protocol/limits'
import { readingItems, saveSchema } from '@/lib/decks/schemas'
import { inSlices } from '@/lib/slices'
import { deckRoute } from '@/server/http/deck-route'
import { jsonResponse } from '@/server/responses/json-stream'
import { publicOrigin } from '@/server/network/public-address'

export const GET = deckRoute(async ({ request, services, deck, makeRoom }) => {
  await makeRoom(deck.bytes)
  const { id, title, items, revision, shareToken } = await services.decks.read(deck.id)
  const origin = publicOrigin(services.settings, services.port, request.headers.get('host'))
  return jsonResponse({
    id,
    title,
    items,
    revision,
    shareUrl: shareToken && `${origin}/decks/shared/${shareToken}`,
  })
})

export const PUT = deckRoute(async ({ services, deck, body }) => {
  const sent = await body(saveSchema, LIMITS.importBytes)
  return services.decks.save(deck, { ...sent, items: await inSlices(readingItems(sent.items)) })
})

export const DELETE = deckRoute(({ services, deck }) => services.decks.remove(deck).then(() => ({})))
