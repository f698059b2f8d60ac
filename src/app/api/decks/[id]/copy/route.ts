import { copyOf } from '@/lib/decks/copy'
import { deckRoute } from '@/server/http/deck-route'

export const POST = deckRoute(({ services, userId, deck }) =>
  services.decks.open(deck, (opened) => services.decks.create(userId, copyOf(opened))),
)
