import { LIMITS } from '@/lib/arcade/protocol/limits'
import { deckRoute } from '@/server/http/deck-route'

export const POST = deckRoute(async ({ services, deck, bytes }) => ({
  id: await services.deckPictures.upload(deck, await bytes(LIMITS.deckPictureBytes)),
}))
