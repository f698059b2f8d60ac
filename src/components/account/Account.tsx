'use client'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { useMe } from '@/components/data/queries'
import { useIsOwner } from '@/components/owner/queries'
import { useDeviceUser } from '@/components/pupil/device-user'
import { HandBack } from '@/components/pupil/HandBack'
import { LinkButton } from '@/components/ui/Button'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { t } from '@/lib/language/words'
import { Card } from './Card'
import { DataCard } from './DataCard'
import { accountApi, useRecover } from './mutations'
import { PasswordCard } from './PasswordCard'
import { RecoveryCard } from './RecoveryCard'
import { SignInCard } from './SignInCard'
import { WhoCard } from './WhoCard'

const cards = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', md: 'repeat(2, minmax(0, 1fr))' },
  alignItems: 'start',
  gap: '4',
})
const column = css({ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: '4' })

export function Account(): ReactNode {
  const me = useMe()
  const options = useQuery({ queryKey: ['sign-in options'], queryFn: () => accountApi.options() })
  const device = useDeviceUser()
  const isOwner = useIsOwner().data
  // Here, so that it can say that it worked on a device that was a pupil's.
  const recover = useRecover()
  const error = me.error ?? options.error ?? device.error
  if (!me.data || !options.data || !device.data) return error ? <Trouble error={error} /> : <Loading />
  if (device.data.pupil) {
    return (
      <div className={cards}>
        <Card picture="school" heading={t('A pupil is using this device')}>
          <p>
            {t(
              'Their teacher looks after their name and their data. A grown-up can take the device back here.',
            )}
          </p>
          <HandBack />
        </Card>
        <SignInCard options={options.data} signInOnly />
        <RecoveryCard recover={recover} />
      </div>
    )
  }
  const { account } = me.data
  return (
    <div className={cards}>
      <div className={column}>
        <WhoCard account={account} />
        {isOwner && (
          <LinkButton href="/owner" prefetch={false} picture="old-key">
            {t('Owner’s page')}
          </LinkButton>
        )}
        {!account && <SignInCard options={options.data} />}
        {account?.provider === 'password' && <PasswordCard username={account.name} />}
      </div>
      <div className={column}>
        {!account && <RecoveryCard recover={recover} />}
        <DataCard account={account} />
      </div>
    </div>
  )
}
