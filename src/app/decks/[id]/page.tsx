import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { DeckEditor } from '@/components/decks/DeckEditor'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Edit a deck') })

export default async function DeckPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return (
    <Page>
      <DeckEditor id={(await params).id} />
    </Page>
  )
}
