'use client'
import { useState, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import { classApi, useDeviceUser, useHandOver } from './device-user'
import { PinDialog } from './PinDialog'

/** The way back for a guest who lent this device to pupils. It is not there if nobody did. */
export function HandBack(): ReactNode {
  const [isAsking, setAsking] = useState(false)
  const handBack = useHandOver((pin: string) => classApi.handBack(pin), '/classes')
  const bringBack = useHandOver(() => classApi.handBack(), '/')
  const kept = useDeviceUser().data?.keptGuests ?? []
  return (
    <>
      {kept.includes('locked') && (
        <Button picture="locked" onClick={() => setAsking(true)}>
          {t('Grown-up’s PIN')}
        </Button>
      )}
      {kept.includes('open') && (
        <Button icon="people" disabled={bringBack.isPending} onClick={() => bringBack.mutate()}>
          {t('This device’s own players')}
        </Button>
      )}
      <ErrorText error={bringBack.error} />
      {isAsking && (
        <PinDialog
          title={t('Take this device back')}
          text={t('Type the PIN that you chose when you lent it.')}
          action={t('Take it back')}
          hidden
          isBusy={handBack.isPending || handBack.isSuccess}
          error={handBack.error}
          onSubmit={handBack.mutate}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  )
}
