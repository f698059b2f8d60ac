import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Account } from '@/components/account/Account'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Account' }

export default function AccountPage(): ReactNode {
  return (
    <Page title="Account">
      <Account />
    </Page>
  )
}
