import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { OwnerPage } from '@/components/owner/OwnerPage'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Owner’s page' }

export default function Owner(): ReactNode {
  return (
    <Page title="Owner’s page">
      <OwnerPage />
    </Page>
  )
}
