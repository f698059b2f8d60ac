import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ClubsHome } from '@/components/clubs/ClubsHome'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Clubs') })

export default function ClubsPage(): ReactNode {
  return (
    <Page title={t('Clubs')}>
      <ClubsHome />
    </Page>
  )
}
