import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { OwnerPage } from '@/components/owner/OwnerPage'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Owner’s page') })

export default function Owner(): ReactNode {
  return (
    <Page title={t('Owner’s page')}>
      <OwnerPage />
    </Page>
  )
}
