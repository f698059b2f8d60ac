'use client'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { useMe } from '@/components/data/queries'
import { useDeviceUser } from '@/components/pupil/device-user'
import { HandBack } from '@/components/pupil/HandBack'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { Card } from './Card'
import { DataCard } from './DataCard'
import { accountApi } from './mutations'
import { PasswordCard } from './PasswordCard'
import { SignInCard } from './SignInCard'
import { WhoCard } from './WhoCard'

const cards = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', md: 'repeat(2, minmax(0, 1fr))' },
  gridTemplateRows: { md: 'auto 1fr' },
  alignItems: 'start',
  gap: '4',
  // The form, when there is one, has the second column to itself.
  '& > :nth-child(2):not(:last-child)': { md: { gridRow: 'span 2' } },
})

export function Account(): ReactNode {
  const me = useMe()
  const options = useQuery({ queryKey: ['sign-in options'], queryFn: () => accountApi.options() })
  const device = useDeviceUser()
  const error = me.error ?? options.error ?? device.error
  if (!me.data || !options.data || !device.data) return error ? <Trouble error={error} /> : <Loading />
  if (device.data.pupil) {
    return (
      <div className={cards}>
        <Card picture="school" heading="A pupil is using this device">
          <p>
            Their teacher looks after their name and their data. A grown-up can take the device back here.
          </p>
          <HandBack />
        </Card>
        <SignInCard options={options.data} signInOnly />
      </div>
    )
  }
  const { account } = me.data
  return (
    <div className={cards}>
      <WhoCard account={account} />
      {!account && <SignInCard options={options.data} />}
      {account?.provider === 'password' && <PasswordCard username={account.name} />}
      <DataCard account={account} />
    </div>
  )
}
