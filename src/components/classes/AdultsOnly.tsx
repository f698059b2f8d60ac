'use client'
import type { ReactNode } from 'react'
import { useDeviceUser } from '@/components/pupil/device-user'
import { HandBack } from '@/components/pupil/HandBack'
import { LinkButton } from '@/components/ui/Button'
import { Loading, Notice } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { t } from '@/lib/language/words'

/** The server refuses a pupil anyway. This says so kindly, and shows a grown-up the way back in. */
export function AdultsOnly({ children }: { children: ReactNode }): ReactNode {
  const { data, error } = useDeviceUser()
  if (!data) return error ? <Trouble error={error} /> : <Loading />
  if (!data.pupil) return children
  return (
    <Notice picture="locked" title={t('This page is for grown-ups')}>
      <LinkButton href="/pupil" look="solid">
        {t('Back to my page')}
      </LinkButton>
      <HandBack />
      <LinkButton href="/account" picture="key">
        {t('Sign in')}
      </LinkButton>
    </Notice>
  )
}
