import { sharedDeckRoute } from '@/server/http/deck-route'
import { jsonResponse } from '@/server/responses/json-stream'

export const GET = sharedDeckRoute(async ({ services, deck, makeRoom }) => {
  await makeRoom(deck.bytes)
  const { title, items } = await services.decks.read(deck.id)
  return jsonResponse({ title, items })
})

export const POST = sharedDeckRoute(({ services, userId, deck }) =>
  services.decks.open(deck, (opened) => services.decks.create(userId, { ...opened, pictures: {} })),
)
