import { phrase } from '@/lib/language/phrase'
import { filingSchema, NOT_A_MEMBER, NOT_IN_LIBRARY } from '@/server/decks/library'
import { deckRoute, libraryDeckRoute, previewDeck, takeCopy } from '@/server/http/deck-route'
import { adultRoute } from '@/server/http/route'

export const GET = libraryDeckRoute(previewDeck)

export const POST = libraryDeckRoute(takeCopy)

export const PUT = deckRoute(async ({ services: { library }, user, deck, body }) => {
  if (!(await library.isMember(user))) return NOT_A_MEMBER
  return (await library.file(deck, (await body(filingSchema)).folder)) ?? {}
})

/** For the deck's maker, even one who may no longer use the library, and for the arcade's owner. */
export const DELETE = adultRoute<{ id: string }>(async ({ services: { library, owner }, userId, params }) => {
  const deck = await library.find(params.id)
  const isOwn = deck?.userId === userId
  if (!deck || !(isOwn || (await owner.isOwner(userId)))) return NOT_IN_LIBRARY
  await library.remove(deck.id)
  if (!isOwn) await owner.log(userId, phrase('Took a deck out of the library'), deck.userId)
  return {}
})
