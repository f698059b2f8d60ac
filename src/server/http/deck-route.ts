import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { adultRoute, type Answering, type RouteHandler, type UserCall } from './route'
import { NO_DECK } from '../decks/allowance'
import type { StoredDeck } from '../decks/decks'

type DeckCall<Params> = UserCall<Params> & { deck: StoredDeck }

/** A route under `/api/decks/[id]`, for that deck's owner alone. */
export function deckRoute(answer: Answering<DeckCall<{ id: string }>>): RouteHandler<{ id: string }> {
  return adultRoute<{ id: string }>(async (call) => {
    const deck = await call.services.decks.ownedBy([call.userId], call.params.id)
    return deck ? answer({ ...call, deck }) : NO_DECK
  })
}

/** A route for any adult who has a deck's link. */
export function sharedDeckRoute(
  answer: Answering<DeckCall<{ token: string }>>,
): RouteHandler<{ token: string }> {
  return adultRoute<{ token: string }>(async (call) => {
    const deck = await call.services.decks.sharedAs(call.params.token)
    return isRefusal(deck) ? deck : answer({ ...call, deck })
  })
}
