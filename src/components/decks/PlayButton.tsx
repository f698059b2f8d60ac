import type { ReactNode } from 'react'
import { PlayWithClass } from '@/components/room/PlayWithClass'
import type { DeckSummary } from '@/lib/decks/deck'

export function PlayButton({ deck, prepare }: { deck: DeckSummary; prepare?(): Promise<void> }): ReactNode {
  const config = { deck: deck.id, deckTitle: deck.title }
  return <PlayWithClass game="quiz" config={config} prepare={prepare} disabled={deck.playable === 0} />
}
