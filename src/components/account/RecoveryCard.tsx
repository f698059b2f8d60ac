'use client'
import { useState, type FormEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'
import { note } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { currentLocale } from '@/lib/language/current'
import { t } from '@/lib/language/words'
import { Card, Done } from './Card'
import type { useRecover } from './mutations'
import { useMakeCode, useRecovery } from './recovery'
import { RecoveryDialog } from './RecoveryDialog'

function MakeCode(): ReactNode {
  const { isNeeded, madeAt } = useRecovery().data ?? {}
  const [isAsking, setAsking] = useState(false)
  const make = useMakeCode()
  return (
    <>
      {(isNeeded || madeAt) && (
        <Button picture="printer" onClick={() => (madeAt ? setAsking(true) : make.mutate())}>
          {madeAt ? t('Replace my recovery code') : t('Get a recovery code')}
        </Button>
      )}
      <ErrorText error={make.error} />
      {isAsking && madeAt && (
        <Confirm
          title={t('Replace your recovery code?')}
          action={t('Replace it')}
          onClose={() => setAsking(false)}
          onConfirm={() => make.mutate()}
        >
          {t('The one from {toLocaleDateString} will stop working.', {
            toLocaleDateString: new Date(madeAt).toLocaleDateString(currentLocale()),
          })}
        </Confirm>
      )}
      {make.data && <RecoveryDialog code={make.data.code} onClose={make.reset} />}
    </>
  )
}

export function RecoveryCard({ recover }: { recover: ReturnType<typeof useRecover> }): ReactNode {
  const [code, setCode] = useState('')
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    recover.mutate(code, { onSuccess: () => setCode('') })
  }
  return (
    <Card picture="ring-buoy" heading={t('Recovery code')}>
      <form className={css({ display: 'flex', alignItems: 'end', gap: '2' })} onSubmit={submit}>
        <TextField
          label={t('Your printed code')}
          autoCapitalize="characters"
          spellCheck={false}
          maxLength={40}
          value={code}
          onChange={({ target }) => setCode(target.value)}
        />
        <Button type="submit" className={css({ h: '12' })}>
          {t('Use it')}
        </Button>
      </form>
      <ErrorText error={recover.error} />
      {recover.isSuccess && <Done>{t('Your classes, decks and players are in this browser now.')}</Done>}
      <p className={note}>
        {t(
          'It brings the classes and decks of a teacher with no account to this browser. What is here already joins them.',
        )}
      </p>
      <MakeCode />
    </Card>
  )
}
