import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { OwnDeck } from '@/lib/decks/deck'
import { saveSchema } from '@/lib/decks/schemas'
import { deckRoute } from '@/server/decks/deck-route'
import { publicOrigin } from '@/server/http/public-address'

export const GET = deckRoute(({ request, services, deck }): OwnDeck => {
  const { id, title, items, revision, shareToken } = deck
  const origin = publicOrigin(services.settings, services.port, request.headers.get('host'))
  return { id, title, items, revision, shareUrl: shareToken && `${origin}/decks/shared/${shareToken}` }
})

export const PUT = deckRoute(async ({ services, userId, deck, body }) =>
  services.decks.save(userId, deck.id, await body(saveSchema, LIMITS.importBytes)),
)

export const DELETE = deckRoute(({ services, deck }) => services.decks.remove(deck).then(() => ({})))
