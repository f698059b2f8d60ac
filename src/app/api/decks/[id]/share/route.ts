import { deckRoute } from '@/server/http/deck-route'

export const PUT = deckRoute(({ services, deck }) => services.decks.share(deck.id).then(() => ({})))

export const DELETE = deckRoute(({ services, deck }) => services.decks.unshare(deck.id).then(() => ({})))
