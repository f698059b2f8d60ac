import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { DeckCardMaker } from '@/components/cards/DeckCardMaker'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Print as cards') })

export default async function DeckCardsPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  return (
    <Page title={t('Print as cards')}>
      <DeckCardMaker id={(await params).id} />
    </Page>
  )
}
