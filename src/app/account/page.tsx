import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Account } from '@/components/account/Account'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Account') })

export default function AccountPage(): ReactNode {
  return (
    <Page title={t('Account')}>
      <Account />
    </Page>
  )
}
