import { previewDeck, sharedDeckRoute, takeCopy } from '@/server/http/deck-route'

export const GET = sharedDeckRoute(previewDeck)

export const POST = sharedDeckRoute(takeCopy)
