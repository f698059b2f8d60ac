import { deckRoute } from '@/server/decks/deck-route'
import { jsonResponse } from '@/server/http/json-stream'

export const GET = deckRoute(async ({ services, deck, makeRoom }) => {
  await makeRoom(Infinity)
  return jsonResponse(await services.decks.toFile(deck))
})
