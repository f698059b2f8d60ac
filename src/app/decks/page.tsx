import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { RecoveryNotice } from '@/components/account/RecoveryNotice'
import { DeckShelf } from '@/components/decks/DeckShelf'
import { Library } from '@/components/decks/Library'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Decks' }

export default function DecksPage(): ReactNode {
  return (
    <Page title="Decks">
      <DeckShelf />
      <Library />
      <RecoveryNotice />
    </Page>
  )
}
