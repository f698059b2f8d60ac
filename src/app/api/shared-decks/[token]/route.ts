import { sharedDeckRoute } from '@/server/decks/deck-route'

export const GET = sharedDeckRoute(({ deck: { title, items } }) => ({ title, items }))

export const POST = sharedDeckRoute(({ services, userId, deck: { title, items } }) =>
  services.decks.create(userId, { title, items, pictures: {} }),
)
