import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { adultRoute, type Answering, type RouteHandler, type UserCall } from './route'
import { NO_DECK } from '../decks/allowance'
import type { StoredDeck } from '../decks/decks'
import { NOT_A_MEMBER, NOT_IN_LIBRARY } from '../decks/library'
import { jsonResponse } from '../responses/json-stream'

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

/** A route for the library's members, about a deck that is in it. */
export function libraryDeckRoute(answer: Answering<DeckCall<{ id: string }>>): RouteHandler<{ id: string }> {
  return adultRoute<{ id: string }>(async (call) => {
    const { library } = call.services
    if (!(await library.isMember(call.user))) return NOT_A_MEMBER
    const deck = await library.find(call.params.id)
    return deck ? answer({ ...call, deck }) : NOT_IN_LIBRARY
  })
}

export async function previewDeck({ services, deck, makeRoom }: DeckCall<object>): Promise<Response> {
  await makeRoom(deck.bytes)
  const { title, items } = await services.decks.read(deck.id)
  return jsonResponse({ title, items })
}

export function takeCopy({ services, userId, deck }: DeckCall<object>): Promise<{ id: string }> {
  return services.decks.open(deck, (opened) => services.decks.create(userId, { ...opened, pictures: {} }))
}
