import { deckRoute } from '@/server/decks/deck-route'

export const GET = deckRoute(({ services, deck }) => services.decks.toFile(deck))
