import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Account } from '@/components/account/Account'
import { Page } from '@/components/site/Page'

export const metadata: Metadata = { title: 'Account' }

export default async function AccountPage({
  searchParams,
}: {
  searchParams: Promise<{ error?: string | string[] }>
}): Promise<ReactNode> {
  const { error } = await searchParams
  return (
    <Page title="Account">
      <Account providerError={error?.toString()} />
    </Page>
  )
}
