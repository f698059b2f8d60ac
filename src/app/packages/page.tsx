import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { PackageDesk } from '@/components/packages/PackageDesk'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Added games') })

export default function PackagesPage(): ReactNode {
  return (
    <Page title={t('Added games')}>
      <PackageDesk />
    </Page>
  )
}
