import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { SharedDeck } from '@/components/decks/SharedDeck'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('A shared deck') })

export default async function SharedDeckPage({
  params,
}: {
  params: Promise<{ token: string }>
}): Promise<ReactNode> {
  return (
    <Page>
      <SharedDeck token={(await params).token} />
    </Page>
  )
}
