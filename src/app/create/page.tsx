import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { PrintIndex } from '@/components/print/PrintIndex'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Print') })

export default function PrintPage(): ReactNode {
  return (
    <Page title={t('Print')}>
      <PrintIndex />
    </Page>
  )
}
