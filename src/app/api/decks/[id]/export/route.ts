import { deckRoute } from '@/server/http/deck-route'
import { jsonResponse } from '@/server/responses/json-stream'

export const GET = deckRoute(async ({ services, deck, makeRoom }) => {
  await makeRoom(Infinity)
  return jsonResponse(await services.decks.toFile(deck))
})
