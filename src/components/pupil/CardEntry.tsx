'use client'
import { useEffect, useEffectEvent, type ReactNode } from 'react'
import { useMe } from '@/components/data/queries'
import { Button, LinkButton } from '@/components/ui/Button'
import { Loading, Notice } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { t } from '@/lib/language/words'
import { useEntry } from './use-entry'

/** Where a card's QR code leads. It lets the pupil in at once, unless that would sign a grown-up out. */
export function CardEntry({ card }: { card: string }): ReactNode {
  const me = useMe()
  const entry = useEntry()
  const enter = (): void => entry.enter({ card })
  const enterUnasked = useEffectEvent(enter)
  const isUnsigned = me.data?.account === null
  useEffect(() => {
    if (isUnsigned) enterUnasked()
  }, [isUnsigned])

  if (!me.data) return me.error ? <Trouble error={me.error} /> : <Loading what={t('Reading your card')} />
  if (entry.isBusy && !entry.dialog) return <Loading what={t('Reading your card')} />
  if (entry.error && !entry.dialog) return <Trouble error={entry.error} />
  return (
    <Notice
      picture="identification-card"
      title={t('Hand this device to a pupil?')}
      text={me.data.account && t('You will be signed out on it. Sign in again to take it back.')}
    >
      <Button look="solid" onClick={enter}>
        {t('Hand it over')}
      </Button>
      <LinkButton href="/">{t('Not now')}</LinkButton>
      {entry.dialog}
    </Notice>
  )
}
