import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { FlashcardMaker } from '@/components/cards/FlashcardMaker'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Abacus flashcards') })

export default function FlashcardsPage(): ReactNode {
  return (
    <Page title={t('Abacus flashcards')}>
      <FlashcardMaker />
    </Page>
  )
}
