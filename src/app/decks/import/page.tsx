import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ImportDeck } from '@/components/decks/ImportDeck'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Import questions' }

export default function ImportPage(): ReactNode {
  return (
    <Page title="Import questions">
      <ImportDeck />
    </Page>
  )
}
