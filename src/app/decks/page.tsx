import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { DeckShelf } from '@/components/decks/DeckShelf'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Decks' }

export default function DecksPage(): ReactNode {
  return (
    <Page title="Decks">
      <DeckShelf />
    </Page>
  )
}
