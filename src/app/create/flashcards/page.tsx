import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { FlashcardMaker } from '@/components/cards/FlashcardMaker'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Abacus flashcards' }

export default function FlashcardsPage(): ReactNode {
  return (
    <Page title="Abacus flashcards">
      <FlashcardMaker />
    </Page>
  )
}
