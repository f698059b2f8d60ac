import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ImportDeck } from '@/components/decks/ImportDeck'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Import questions') })

export default function ImportPage(): ReactNode {
  return (
    <Page title={t('Import questions')}>
      <ImportDeck />
    </Page>
  )
}
