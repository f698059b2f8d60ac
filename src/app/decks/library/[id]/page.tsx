import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { SharedDeck } from '@/components/decks/SharedDeck'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('A deck in the library') })

export default async function LibraryDeckPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  return (
    <Page>
      <SharedDeck token={(await params).id} inLibrary />
    </Page>
  )
}
