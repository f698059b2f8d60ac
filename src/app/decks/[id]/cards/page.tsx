import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { DeckCardMaker } from '@/components/cards/DeckCardMaker'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Print as cards' }

export default async function DeckCardsPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  return (
    <Page title="Print as cards">
      <DeckCardMaker id={(await params).id} />
    </Page>
  )
}
