import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { PrintIndex } from '@/components/print/PrintIndex'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Print' }

export default function PrintPage(): ReactNode {
  return (
    <Page title="Print">
      <PrintIndex />
    </Page>
  )
}
