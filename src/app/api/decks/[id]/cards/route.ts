import * as z from 'zod'
import { parseDeckCards } from '@/lib/cards/deck-cards'
import { deckRoute } from '@/server/http/deck-route'

export const POST = deckRoute(async ({ services, userId, deck, body }) => {
  const options = await body(z.unknown())
  const parsed = await services.decks.open(deck, (opened) => parseDeckCards(opened, options))
  return parsed.ok ? services.printer.print({ kind: 'deck', cards: parsed.value }, userId) : parsed
})
