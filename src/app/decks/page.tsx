import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { RecoveryNotice } from '@/components/account/RecoveryNotice'
import { DeckShelf } from '@/components/decks/DeckShelf'
import { Library } from '@/components/decks/Library'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Decks') })

export default function DecksPage(): ReactNode {
  return (
    <Page title={t('Decks')}>
      <DeckShelf />
      <Library />
      <RecoveryNotice />
    </Page>
  )
}
