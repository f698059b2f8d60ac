import { LIMITS } from '@/lib/arcade/protocol/limits'
import { deckRoute } from '@/server/decks/deck-route'

export const POST = deckRoute(async ({ services, userId, deck, bytes }) => ({
  id: await services.deckPictures.upload(userId, deck.id, await bytes(LIMITS.deckPictureBytes)),
}))
